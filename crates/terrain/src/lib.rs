//! Natural terrain on a grid, and the small script language that combines its algorithms.
//!
//! The words follow Faruolo and Aguiar (2014), with automata, Voronoi regions and Delaunay tunnels
//! added. All arithmetic on the map is integer, so a script and a seed give the same map everywhere.
//!
//! ```
//! use keyhollow_terrain::{Flag, Map, Script, dice};
//!
//! let script = Script::parse("rb_mdisp dirt 1.5  spring water 50 0 50%  surfrep grass dirt")?;
//! let mut map = Map::new(64, 40)?;
//! script.run(&mut map, &mut dice("7"))?;
//! assert_eq!(map.count(Flag::WATER), 50);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod automaton;
mod brush;
mod delaunay;
mod map;
mod miners;
mod paint;
mod random;
mod regions;
mod relief;
mod script;
mod tunnels;
mod voronoi;
mod walk;
mod water;

pub use map::{Flag, Map, SizeError};
pub use random::dice;
#[allow(deprecated)]
pub use script::Stage;
pub use script::{MapSnapshot, Remark, Script, ScriptError, Word};
