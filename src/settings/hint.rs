//! The hints, by the names under which the settings remember having given them.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Hint {
    Earlier,
    Move,
    Shoot,
    Drop,
    Swim,
    Shrine,
    #[serde(rename = "stop")]
    Waystone,
    Lantern,
    Guardian,
    Map,
    Locked,
    Unlocked,
    Death,
    Ivy,
    Glide,
    Updraft,
    Hook,
    Ladder,
    Switch,
    Trial,
    Shortcut,
}
