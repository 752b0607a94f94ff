//! The icons of the [`SB1602B`](super::modules::SB1602B), as third-party drivers place them.

use crate::st703x::Icon;

/// The antenna.
pub const ANTENNA: Icon = Icon::new(0x00, 0x10);

/// The telephone.
pub const PHONE: Icon = Icon::new(0x02, 0x10);

/// The sound waves.
pub const SOUND: Icon = Icon::new(0x04, 0x10);

/// The input arrow.
pub const INPUT: Icon = Icon::new(0x06, 0x10);

/// The upward triangle.
pub const UP: Icon = Icon::new(0x07, 0x10);

/// The downward triangle.
pub const DOWN: Icon = Icon::new(0x07, 0x08);

/// The padlock.
pub const LOCK: Icon = Icon::new(0x09, 0x10);

/// The mute sign.
pub const MUTE: Icon = Icon::new(0x0B, 0x10);

/// The battery's first bar.
pub const BATTERY_1: Icon = Icon::new(0x0D, 0x10);

/// The battery's second bar.
pub const BATTERY_2: Icon = Icon::new(0x0D, 0x08);

/// The battery's third bar.
pub const BATTERY_3: Icon = Icon::new(0x0D, 0x04);

/// The battery's outline.
pub const BATTERY_OUTLINE: Icon = Icon::new(0x0D, 0x02);

/// The unnamed symbol at the end of the row.
pub const SYMBOL: Icon = Icon::new(0x0F, 0x10);
