//! Rapier: its set-up, what collides with what, and the colliders of the terrain.

use bevy::prelude::*;
use bevy_rapier2d::plugin::systems;
use bevy_rapier2d::prelude::*;
use bevy_rapier2d::rapier::dynamics::IntegrationParameters;
use keyhollow_motion::TICKS_PER_SECOND;
use keyhollow_world::{Pos, Rect, RoomId, Tile};

use super::{CurrentWorld, TickSystems, coordinates};

/// Pixels a second, each second.
pub(super) const GRAVITY: f32 = 800.0;
/// The thickness of a platform's collider, in pixels.
pub(super) const PLATFORM_DEPTH: f32 = 4.0;

pub(super) fn plugin(app: &mut App) {
    let context = RapierContextInitialization::InitializeDefaultRapierContext {
        // Nothing is stacked or jointed, so one pass of the solver is enough.
        integration_parameters: IntegrationParameters {
            length_unit: coordinates::TILE,
            num_solver_iterations: 1,
            ..default()
        },
        rapier_configuration: RapierConfiguration {
            gravity: Vec2::NEG_Y * GRAVITY,
            ..RapierConfiguration::new(coordinates::TILE)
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
        // Rapier's own list also serves joints, scaling and moving parents, which the game has none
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
                .in_set(TickSystems::Physics),
        );
}

/// The kinds of collider.
#[derive(Clone, Copy)]
pub(super) enum CollisionLayer {
    Wall,
    Platform,
    /// A platform that moves or crumbles. It carries no enemy, since it would take one from its post.
    Ledge,
    Hero,
    Thing,
    Enemy,
    HeroShot,
    EnemyShot,
    Coin,
}

impl CollisionLayer {
    const fn group(self) -> Group {
        Group::from_bits_retain(1 << self as u32)
    }

    pub(super) fn groups(self) -> CollisionGroups {
        let meets: &[Self] = match self {
            Self::Wall => &[Self::Enemy, Self::HeroShot, Self::EnemyShot, Self::Coin],
            Self::Platform => &[Self::Enemy, Self::Coin],
            Self::Ledge => &[Self::Coin],
            Self::Hero => &[Self::Thing, Self::Enemy, Self::EnemyShot],
            Self::Thing => &[Self::Hero],
            Self::Enemy => &[Self::Wall, Self::Platform, Self::Hero, Self::HeroShot],
            Self::HeroShot => &[Self::Wall, Self::Enemy],
            Self::EnemyShot => &[Self::Wall, Self::Hero],
            Self::Coin => &[Self::Wall, Self::Platform, Self::Ledge],
        };
        CollisionGroups::new(self.group(), meets.iter().map(|layer| layer.group()).collect())
    }

    /// Like [`CollisionLayer::groups`], for something that flies through platforms.
    pub(super) fn airborne_groups(self) -> CollisionGroups {
        let groups = self.groups();
        let one_way = Self::Platform.group() | Self::Ledge.group();
        CollisionGroups::new(groups.memberships, groups.filters - one_way)
    }
}

/// A body that lands on platforms, but passes them from below.
#[derive(Component)]
pub(super) struct PassesPlatformsUpward(pub CollisionLayer);

fn pass_platforms_while_rising(
    mut bodies: Query<(&PassesPlatformsUpward, &Velocity, &mut CollisionGroups)>,
) {
    /// Pixels a second upward, above which a body counts as rising.
    const RISING: f32 = 40.0;
    for (PassesPlatformsUpward(layer), velocity, mut groups) in &mut bodies {
        let rises = velocity.linear.y > RISING;
        groups.set_if_neq(if rises { layer.airborne_groups() } else { layer.groups() });
    }
}

/// A collider's parent is at most its room, which stands at the origin, so its global transform
/// is its own.
fn publish_transforms(
    mut moved: Query<(&Transform, &mut GlobalTransform), (With<Collider>, Changed<Transform>)>,
) {
    for (&transform, mut global) in &mut moved {
        *global = transform.into();
    }
}

/// The colliders of a room's part of a block of terrain: one for its rock, and one for its platforms.
pub(super) fn terrain_colliders(
    current: &CurrentWorld,
    block: Rect,
    room: RoomId,
) -> impl Iterator<Item = impl Bundle + use<>> {
    let boxes_of = |test: fn(Tile) -> bool| {
        row_runs(block, |at| test(current.course.tile(at)) && current.owner_of(at) == room)
    };
    let rock = stack_runs(boxes_of(Tile::blocks)).into_iter().map(coordinates::area);
    let platforms = boxes_of(Tile::is_one_way).into_iter().map(|tiles| {
        let mut area = coordinates::area(tiles);
        area.min.y = area.max.y - PLATFORM_DEPTH;
        area
    });
    let origin = coordinates::top_left(block.min);
    let rock = compound("Rock", CollisionLayer::Wall, rock.collect(), origin);
    let platforms = compound("Platforms", CollisionLayer::Platform, platforms.collect(), origin);
    rock.into_iter().chain(platforms)
}

fn compound(
    name: &'static str,
    layer: CollisionLayer,
    boxes: Vec<bevy::math::Rect>,
    origin: Vec2,
) -> Option<impl Bundle> {
    let shapes = boxes.iter().map(|area| {
        let half = area.half_size();
        (area.center() - origin, 0.0, Collider::cuboid(half.x, half.y))
    });
    let place = Transform::from_translation(origin.extend(0.0));
    (!boxes.is_empty())
        .then(|| (Name::new(name), Collider::compound(shapes.collect()), layer.groups(), place))
}

/// The unbroken runs of chosen tiles along each row. A body snags on the seams between single tiles.
fn row_runs(block: Rect, is_chosen: impl Fn(Pos) -> bool) -> Vec<Rect> {
    let mut runs: Vec<Rect> = Vec::new();
    for at in block.tiles().filter(|&at| is_chosen(at)) {
        match runs.last_mut().filter(|run| run.max == at.offset(-1, 0)) {
            Some(run) => run.max = at,
            None => runs.push(Rect::spanning(at, at)),
        }
    }
    runs
}

/// Joins runs that lie exactly on top of each other into taller rectangles.
fn stack_runs(runs: Vec<Rect>) -> Vec<Rect> {
    let mut boxes: Vec<Rect> = Vec::new();
    for run in runs {
        let is_above = |it: &&mut Rect| it.min.x == run.min.x && it.max == run.max.offset(0, -1);
        match boxes.iter_mut().find(is_above) {
            Some(above) => above.max = run.max,
            None => boxes.push(run),
        }
    }
    boxes
}
