//! The simulator checks what the user sees, and the datasheet's timing.

use dotmatrix_lcd::sim::{CharacterGlass, Fault, GraphicGlass, St703x, T6963c};
use dotmatrix_lcd::t6963c::ParallelBus;
use screens::{plotter::Plotter, thermostat::Thermostat};

/// Runs a main loop for `ms`, with a round every 10 ms of the simulator's time.
fn run(glass: &St703x, ms: u32, mut round: impl FnMut(u32)) {
    for _ in 0..ms / 10 {
        round((glass.now_ns() / 1_000_000) as u32);
        glass.advance_ns(10_000_000);
    }
}

#[test]
fn it_shows_the_temperature_and_the_heating() {
    let glass = St703x::new(CharacterGlass::WO1602I, 3000);
    let mut thermostat = Thermostat::new(glass.i2c(100_000), glass.delay());
    run(&glass, 1000, |now_ms| thermostat.update(-4, 25, now_ms));
    println!("{}", glass.picture());
    assert_eq!(glass.rows(), ["-0.4 °C         ", "████            "]);
    assert_eq!(glass.violations(), []);
}

#[test]
fn the_picture_comes_back_after_a_bus_error_and_after_a_loss_of_power() {
    let glass = St703x::new(CharacterGlass::WO1602I, 3000);
    let mut thermostat = Thermostat::new(glass.i2c(100_000), glass.delay());
    glass.fail_after(4, Fault::AfterEffect);
    run(&glass, 1000, |now_ms| thermostat.update(215, 0, now_ms));
    assert_eq!(glass.row(0), "21.5 °C         ");

    glass.power_cycle();
    assert!(glass.picture().is_blank());
    run(&glass, 5000, |now_ms| thermostat.update(215, 0, now_ms));
    assert_eq!(glass.row(0), "21.5 °C         ");
}

#[test]
fn the_plotter_overwrites_its_oldest_samples() {
    let glass = T6963c::new(GraphicGlass::WG240128B, 6);
    let bus = ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    let mut plotter = Plotter::new(bus, glass.delay());
    for sample in 0..250 {
        plotter.add(if sample < 240 { 10 } else { 90 });
        while !plotter.poll((glass.now_ns() / 1_000_000) as u32) {
            glass.advance_ns(2_000_000);
        }
    }
    let picture = glass.picture();
    assert!(picture.pixel(5, 37) && !picture.pixel(5, 117) && picture.pixel(100, 117));
    assert_eq!(
        (glass.row(0).trim_end(), glass.violations()),
        ("Load 90 %", vec![])
    );
}
