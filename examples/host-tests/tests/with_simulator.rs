//! The simulator checks what the user sees, and the datasheet's timing.

use dotmatrix_lcd::sim::{CharacterGlass, Fault, GraphicGlass, St703x, T6963c};
use dotmatrix_lcd::t6963c::ParallelBus;
use screens::{plotter::Plotter, thermostat::Panel};

#[test]
fn it_shows_the_temperature_and_the_heating() {
    let glass = St703x::new(CharacterGlass::WO1602I, 3000);
    let mut panel = Panel::start(glass.i2c(100_000), glass.delay()).unwrap();
    panel.show(-4, 25).unwrap();
    println!("{}", glass.picture());
    assert_eq!(glass.rows(), ["-4 °C           ", "████            "]);
    assert_eq!(glass.violations(), []);
}

#[test]
fn the_next_update_mends_a_failed_one() {
    let glass = St703x::new(CharacterGlass::WO1602I, 3000);
    let mut panel = Panel::start(glass.i2c(100_000), glass.delay()).unwrap();
    glass.fail_after(4, Fault::AfterEffect);
    assert!(panel.show(21, 0).is_err());
    panel.show(22, 0).unwrap();
    assert_eq!(glass.row(0), "22 °C           ");
}

#[test]
fn the_plotter_overwrites_its_oldest_samples() {
    let glass = T6963c::new(GraphicGlass::WG240128B, 6);
    let bus = ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    let mut plotter = Plotter::start(bus, glass.delay()).unwrap();
    for sample in 0..250 {
        plotter.add(if sample < 240 { 10 } else { 90 }).unwrap();
        nb::block!(plotter.poll()).unwrap();
    }
    let picture = glass.picture();
    assert!(picture.pixel(5, 37) && !picture.pixel(5, 117) && picture.pixel(100, 117));
    assert_eq!(
        (glass.row(0).trim_end(), glass.violations()),
        ("Load  90 %", vec![])
    );
}
