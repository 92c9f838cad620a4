//! Tests of the whole game: the real app, played by key presses and pad buttons.

mod autoplay;
mod command;
mod doorways;
mod enemies;
mod gates;
mod guardian;
mod hero;
mod map;
mod menus;
mod pad;
mod reload;
mod rig;
mod saves;
#[cfg(target_os = "linux")]
mod window;
mod worlds;
