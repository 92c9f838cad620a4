//! "Possibly": more than any player can reach, whatever the input.

mod flood;
mod layer;

use keyhollow_world::{KeySet, Pos};

use crate::site::Site;
pub(crate) use flood::{Flood, Leak};
pub(crate) use layer::Layer;

/// Every tile that a player's feet can be in, and some more.
pub(crate) struct Possible {
    pub layer: Layer,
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
    pub(crate) fn contains(&self, at: Pos) -> bool {
        self.layer.spans.at(at).is_some_and(|span| self.flood.has(span))
    }

    /// Every tile that it [contains](Self::contains).
    pub(crate) fn tiles(&self) -> impl Iterator<Item = Pos> + '_ {
        let spans = self.layer.spans.all().iter().enumerate();
        spans.filter(|&(span, _)| self.flood.has(span)).flat_map(|(_, span)| span.tiles())
    }
}
