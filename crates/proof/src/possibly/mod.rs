//! "Possibly": more than any player can reach, whatever the input.

mod flood;
mod layer;

use keyhollow_world::{KeySet, Pos, World};

use crate::error::ProofError;
use crate::site::Site;
pub(crate) use flood::{Flood, Leak};
pub(crate) use layer::Layer;

/// Every tile that a player's feet can be in, and some more.
pub struct Possible {
    pub(crate) layer: Layer,
    flood: Flood,
}

impl Possible {
    pub(crate) fn new(site: &Site<'_>, keys: KeySet) -> Self {
        let layer = Layer::new(site, keys.meets(site.shrink));
        let mut flood = Flood::dry(&layer);
        flood.spread(site, &layer, keys, |_| true);
        Self { layer, flood }
    }

    /// Whether the player's feet may get into a tile. If not, no input takes them there.
    pub fn contains(&self, at: Pos) -> bool {
        self.layer.spans.at(at).is_some_and(|span| self.flood.has(span))
    }
}

/// All that is possibly reached from the spawn by a player who holds `keys` and gains no more.
pub fn possibly_reached(world: &World, keys: KeySet) -> Result<Possible, ProofError> {
    Ok(Possible::new(&Site::new(world)?, keys))
}
