//! Rapier: its set-up, what collides with what, and the colliders of the terrain.

use bevy::prelude::*;
use bevy_rapier2d::plugin::systems;
use bevy_rapier2d::prelude::*;
use bevy_rapier2d::rapier::dynamics::IntegrationParameters;
use keyhollow_motion::TICKS_PER_SECOND;
use keyhollow_world::{Grid, Pos, Rect, Tile};

use super::{Tick, space};

/// Pixels a second, each second.
pub(super) const GRAVITY: f32 = 800.0;
const PLATFORM_DEPTH: f32 = 4.0;

pub(super) fn plugin(app: &mut App) {
    let context = RapierContextInitialization::InitializeDefaultRapierContext {
        // Nothing is stacked or jointed, so one pass of the solver is enough.
        integration_parameters: IntegrationParameters {
            length_unit: space::TILE,
            num_solver_iterations: 1,
            ..default()
        },
        rapier_configuration: RapierConfiguration {
            gravity: Vec2::NEG_Y * GRAVITY,
            ..RapierConfiguration::new(space::TILE)
        },
    };
    // Rapier inserts these queues without registering them, so nothing would ever empty them.
    app.add_message::<CollisionEvent>().add_message::<MassModifiedEvent>();
    app.insert_resource(TimestepMode::Fixed { dt: 1.0 / TICKS_PER_SECOND as f32, substeps: 1 })
        .add_plugins(
            RapierPhysicsPlugin::<NoUserData>::default()
                .with_custom_initialization(context)
                .with_default_system_setup(false)
                .in_fixed_schedule(),
        )
        // Rapier's own list also serves joints, scaling and hierarchies, which the game has none
        // of, and walks every transform on a thread pool in each tick.
        .add_systems(
            FixedUpdate,
            (
                pass_platforms_while_rising,
                publish_transforms,
                systems::sync_removals,
                systems::init_rigid_bodies,
                systems::init_colliders,
                systems::apply_collider_user_changes,
                systems::apply_rigid_body_user_changes,
                systems::step_simulation::<NoUserData>,
                systems::update_colliding_entities,
                systems::writeback_rigid_bodies,
            )
                .chain()
                .in_set(Tick::Collide),
        );
}

/// The kinds of collider.
#[derive(Clone, Copy)]
pub(super) enum Layer {
    Wall,
    Platform,
    Hero,
    Thing,
    Enemy,
    HeroShot,
    EnemyShot,
    Coin,
}

impl Layer {
    const fn group(self) -> Group {
        Group::from_bits_retain(1 << self as u32)
    }

    pub(super) fn groups(self) -> CollisionGroups {
        let meets: &[Self] = match self {
            Self::Wall => &[Self::Enemy, Self::HeroShot, Self::EnemyShot, Self::Coin],
            Self::Platform => &[Self::Enemy, Self::Coin],
            Self::Hero => &[Self::Thing, Self::Enemy, Self::EnemyShot],
            Self::Thing => &[Self::Hero],
            Self::Enemy => &[Self::Wall, Self::Platform, Self::Hero, Self::HeroShot],
            Self::HeroShot => &[Self::Wall, Self::Enemy],
            Self::EnemyShot => &[Self::Wall, Self::Hero],
            Self::Coin => &[Self::Wall, Self::Platform],
        };
        CollisionGroups::new(self.group(), meets.iter().map(|layer| layer.group()).collect())
    }

    /// Like [`Layer::groups`], for something that flies through platforms.
    pub(super) fn airborne_groups(self) -> CollisionGroups {
        let groups = self.groups();
        CollisionGroups::new(groups.memberships, groups.filters - Self::Platform.group())
    }
}

/// A body that lands on platforms, but passes them from below.
#[derive(Component)]
pub(super) struct Hops(pub Layer);

fn pass_platforms_while_rising(mut bodies: Query<(&Hops, &Velocity, &mut CollisionGroups)>) {
    const RISING: f32 = 40.0;
    for (Hops(layer), velocity, mut groups) in &mut bodies {
        let rises = velocity.linear.y > RISING;
        groups.set_if_neq(if rises { layer.airborne_groups() } else { layer.groups() });
    }
}

/// No collider has a parent, so its global transform is its own.
fn publish_transforms(
    mut moved: Query<(&Transform, &mut GlobalTransform), (With<Collider>, Changed<Transform>)>,
) {
    for (&transform, mut global) in &mut moved {
        *global = transform.into();
    }
}

/// The colliders of a block of terrain: one for its rock, and one for its platforms.
pub(super) fn terrain(tiles: &Grid<Tile>, block: Rect) -> impl Iterator<Item = impl Bundle> {
    let origin = space::top_left(block.min);
    [(Tile::Solid, Layer::Wall), (Tile::Platform, Layer::Platform)].into_iter().filter_map(
        move |(tile, layer)| {
            let boxes: Vec<_> = (merged(tiles, block, tile).into_iter())
                .map(|tiles| {
                    let mut area = space::area(tiles);
                    if tile == Tile::Platform {
                        area.min.y = area.max.y - PLATFORM_DEPTH;
                    }
                    let half = area.half_size();
                    (area.center() - origin, 0.0, Collider::cuboid(half.x, half.y))
                })
                .collect();
            let place = Transform::from_translation(origin.extend(0.0));
            (!boxes.is_empty()).then(|| (Collider::compound(boxes), layer.groups(), place))
        },
    )
}

/// Covers a block's tiles of one kind with few rectangles: runs along each row, stacked where
/// they line up. A body snags on the seams between single tiles.
fn merged(tiles: &Grid<Tile>, block: Rect, kind: Tile) -> Vec<Rect> {
    let mut boxes: Vec<Rect> = Vec::new();
    for y in block.min.y..=block.max.y {
        let mut x = block.min.x;
        while x <= block.max.x {
            let length =
                (x..=block.max.x).take_while(|&x| tiles.tile(Pos::new(x, y)) == kind).count();
            let last = x + length as i32 - 1;
            let above = |above: &&mut Rect| above.min.x == x && above.max == Pos::new(last, y - 1);
            if length > 0 {
                match boxes.iter_mut().find(above).filter(|_| kind == Tile::Solid) {
                    Some(above) => above.max.y = y,
                    None => boxes.push(Rect::spanning(Pos::new(x, y), Pos::new(last, y))),
                }
            }
            x = last + 2;
        }
    }
    boxes
}
