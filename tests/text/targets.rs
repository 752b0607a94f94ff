//! Drawing the same on every target.

use std::fmt::Debug;

use crate::common::graphic::Panel;
use dotmatrix_lcd::t6963c::Font;
use dotmatrix_lcd::text::TextTarget;

/// 16 columns and 2 rows of text.
pub const SMALL_PANEL: Panel = Panel::new(128, 16, Font::W8);

pub fn dotted<T: TextTarget<Error: Debug>>(ui: &mut T) -> &mut T {
    for row in 0..2 {
        ui.print_at(0, row, &".".repeat(16)).unwrap();
    }
    ui
}

/// The rows that `$draw` leaves on a background of dots, which must be the same on each of the
/// crate's targets in each overflow mode. It is a macro since a closure cannot be generic.
macro_rules! drawn {
    (|$ui:ident| $draw:expr) => {{
        use dotmatrix_lcd::{st703x::Screen, t6963c, text::Overflow};
        use $crate::common::character::wo1602i;
        use $crate::targets::{SMALL_PANEL, dotted};

        let mut pictures = Vec::new();
        for overflow in [Overflow::Clip, Overflow::Wrap, Overflow::Scroll] {
            let (mut lcd, glass) = wo1602i();
            if lcd.set_overflow(overflow).is_ok() {
                let $ui = dotted(&mut lcd);
                $draw.unwrap();
                pictures.push(glass.rows());
            }

            let mut screen = Screen::<16, 2>::new();
            screen.set_overflow(overflow);
            let $ui = dotted(&mut screen);
            $draw.unwrap();
            lcd.flush(&mut screen).unwrap();
            pictures.push(glass.rows());

            let (mut lcd, panel) = SMALL_PANEL.start();
            lcd.set_overflow(overflow).unwrap();
            let $ui = dotted(&mut lcd);
            $draw.unwrap();
            pictures.push(panel.rows());

            let mut screen = t6963c::Screen::<16, 2>::new();
            screen.set_overflow(overflow);
            let $ui = dotted(&mut screen);
            $draw.unwrap();
            lcd.flush_text(&mut screen).unwrap();
            pictures.push(panel.rows());
            assert_eq!((glass.violations(), panel.violations()), (vec![], vec![]));
        }
        pictures.dedup();
        assert_eq!(pictures.len(), 1, "{pictures:#?}");
        pictures.remove(0)
    }};
}

pub(crate) use drawn;
