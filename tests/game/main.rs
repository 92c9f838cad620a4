//! Tests of the whole game: the real app, played by key presses, pad buttons and the mouse.

mod abilities;
mod autoplay;
mod command;
mod courses;
#[cfg(target_os = "linux")]
mod designer_views;
#[cfg(target_os = "linux")]
mod desktop;
mod devices;
mod doorways;
mod enemies;
mod entities;
mod false_walls;
mod gates;
mod guardian;
mod headless_game;
mod hero;
mod live_reload;
mod map;
mod menus;
#[cfg(target_os = "linux")]
mod mouse;
mod pad;
mod practice;
mod saves;
#[cfg(target_os = "linux")]
mod window;
mod worlds;
