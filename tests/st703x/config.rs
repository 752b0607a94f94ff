//! From a module and a supply to settings, or to a reason.

use crate::common::character::*;
use dotmatrix_lcd::sim::{CharacterGlass, Event, St703x};
use dotmatrix_lcd::st703x::{
    Bias, Booster, Chip, Config, ConfigError, Display, Module, Power, modules,
};
use dotmatrix_lcd::{Error, Unsupported};

fn start_on_spi(glass: &St703x, config: Config) -> Vec<Event> {
    let mut lcd = Display::new_spi(glass.spi(1_000_000), glass.rs(), glass.delay(), config);
    let log = glass.log(|| lcd.init().unwrap());
    assert_eq!(glass.violations(), []);
    log
}

#[test]
fn a_listed_supply_gets_the_vendors_bytes() {
    for (preset, supply_mv, bytes) in [
        (MCCOG21605, 3000, [0x14, 0x74, 0x54, 0x6F]),
        (MCCOG21605, 5000, [0x14, 0x79, 0x50, 0x6C]),
        (NHD_C0216CIZ, 3300, [0x14, 0x78, 0x5D, 0x6D]),
        (NHD_C0220BIZ, 3300, [0x14, 0x70, 0x5E, 0x6D]),
        (AQM0802A, 3300, [0x14, 0x70, 0x56, 0x6C]),
        (AQM1602, 3300, [0x14, 0x73, 0x56, 0x6C]),
        (AQM1602, 5000, [0x14, 0x73, 0x52, 0x6C]),
        (SB1602B, 3300, [0x14, 0x78, 0x5E, 0x6C]),
        (DOGM081, 3300, [0x14, 0x7C, 0x55, 0x6D]),
        (DOGM081, 5000, [0x1C, 0x74, 0x51, 0x6A]),
        (DOGM162, 3300, [0x14, 0x78, 0x55, 0x6D]),
        (DOGM162, 5000, [0x1C, 0x74, 0x52, 0x69]),
        (DOGM163, 3300, [0x15, 0x72, 0x55, 0x6E]),
        (DOGM163, 5000, [0x1D, 0x7C, 0x50, 0x6C]),
        (DISPLAY_O_TRON, 3300, [0x15, 0x78, 0x56, 0x6B]),
    ] {
        let (glass, config) = preset.at(supply_mv);
        assert_eq!(
            start_on_spi(&glass, config)[2..6],
            bytes.map(Event::Command),
            "{preset:?}"
        );
    }
}

#[test]
fn any_other_supply_gives_the_same_v0_with_room_to_adjust() {
    for (preset, v0_mv) in [
        (WO1602I, 4500),
        (MCCOG22005, 4500),
        (C81B, 4300),
        (AQM0802A, 4490),
    ] {
        for supply_mv in (2710..=3500).chain(4510..=5500).step_by(20) {
            let (glass, config) = preset.at(supply_mv);
            start_on_spi(&glass, config);
            let registers = glass.registers();
            assert!(
                glass.v0_mv().abs_diff(v0_mv) <= 50,
                "{} mV from {supply_mv}",
                glass.v0_mv()
            );
            assert!((22..=42).contains(&registers.contrast), "{registers:?}");
            assert_eq!(registers.booster, supply_mv <= 3500);
        }
    }
}

#[test]
fn every_preset_at_every_supply_either_shows_text_or_is_refused() {
    for preset in PRESETS {
        for supply_mv in (2700..=5500).step_by(50) {
            let Ok(config) = Config::try_new(preset.module, supply_mv) else {
                assert!(
                    !(3000..=3500).contains(&supply_mv),
                    "{preset:?} at {supply_mv}"
                );
                continue;
            };
            let glass = St703x::new(preset.glass, supply_mv);
            let mut lcd = Display::new_spi(glass.spi(1_000_000), glass.rs(), glass.delay(), config);
            lcd.init().unwrap();
            lcd.print("Hi").unwrap();
            assert_eq!(
                (&*lines(&glass)[0], glass.violations()),
                ("Hi", vec![]),
                "{preset:?} at {supply_mv}"
            );
        }
    }
}

#[test]
fn the_c81b_gets_quarter_bias() {
    assert!(C81B.on_pins().1.registers().quarter_bias);
}

#[test]
fn a_lithium_cell_is_refused_with_the_reason() {
    let error = Config::try_new(modules::WO1602I, 3900).unwrap_err();
    assert_eq!(error, ConfigError::SupplyInGap);
    assert!(error.to_string().contains("3.5 V") && error.to_string().contains("regulate"));
    for supply_mv in [0, 3, 33, 2699, 5501, u16::MAX] {
        assert_eq!(
            Config::try_new(modules::WO1602I, supply_mv),
            Err(ConfigError::SupplyOutOfRange)
        );
    }
}

#[test]
#[should_panic = "regulate it to 3.3 V"]
fn new_panics_with_the_same_reason() {
    let _ = Config::new(modules::WO1602I, 3900);
}

#[test]
fn an_i2c_clock_above_the_chips_limit_is_refused() {
    let accepts =
        |module, supply_mv, hz| Config::new(module, supply_mv).try_i2c_clock_hz(hz).is_ok();
    assert!(accepts(modules::WO1602I, 3300, 400_000) && !accepts(modules::WO1602I, 3300, 400_001));
    assert!(
        accepts(modules::MCCOG22005, 3300, 300_000) && !accepts(modules::MCCOG22005, 3300, 300_001)
    );
    assert!(accepts(modules::MCCOG22005, 5000, 400_000) && !accepts(modules::MCCOG22005, 5000, 0));
    assert_eq!(
        Config::new(modules::DOGM163, 3300).try_spi_clock_hz(3_100_001),
        Err(ConfigError::InvalidSpiClock)
    );
}

#[test]
fn an_8_bit_address_is_refused_with_its_7_bit_form() {
    let config = Config::new(modules::MCCOG22005, 3300);
    assert!(
        config
            .try_i2c_address(0x78)
            .unwrap_err()
            .to_string()
            .contains("use 0x3C")
    );
    assert!(
        config
            .try_i2c_address(0x7C)
            .unwrap_err()
            .to_string()
            .contains("use 0x3E")
    );
    let accepted = |config: Config| {
        (0..=255)
            .filter(|&address| config.try_i2c_address(address).is_ok())
            .collect::<Vec<_>>()
    };
    assert_eq!(accepted(config), [0x3C, 0x3D, 0x3E, 0x3F]);
    assert_eq!(accepted(Config::new(modules::WO1602I, 3300)), [0x3E]);
}

#[test]
fn a_module_without_i2c_says_so() {
    let (glass, config) = DOGM163.at(3300);
    let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), config);
    assert_eq!(lcd.init(), Err(Error::Unsupported(Unsupported::I2c)));
    assert_eq!(glass.take_counts().bytes, 0);
}

#[test]
fn what_a_datasheet_forbids_is_refused() {
    let plain = Module::new(Chip::St7032, 16, 2);
    let boosted = Power::new(Bias::Fifth, Booster::On, 4, 32);
    for (module, supply_mv, error) in [
        (
            Module::new(Chip::St7032, 16, 3).v0_mv(4500),
            3300,
            ConfigError::InvalidSize,
        ),
        (
            Module::new(Chip::St7036, 17, 3).v0_mv(4500),
            3300,
            ConfigError::InvalidSize,
        ),
        (
            Module::new(Chip::St7036, 0, 1).v0_mv(4500),
            3300,
            ConfigError::InvalidSize,
        ),
        (plain, 3300, ConfigError::V0Unknown),
        (plain.v0_mv(7001), 3500, ConfigError::V0OutOfReach),
        (plain.v0_mv(6000), 2700, ConfigError::V0OutOfReach),
        (
            plain.power_at(5000, boosted),
            5000,
            ConfigError::BoosterOvervoltage,
        ),
        (
            plain.power_at(3300, Power::new(Bias::Fifth, Booster::On, 8, 32)),
            3300,
            ConfigError::InvalidPower,
        ),
        (
            plain.power_at(3300, Power::from_bytes([0x14, 0x56, 0x70, 0x6C])),
            3300,
            ConfigError::InvalidPower,
        ),
    ] {
        assert_eq!(Config::try_new(module, supply_mv), Err(error), "{module:?}");
    }
    assert_eq!(
        Config::new(modules::MCCOG22005, 3300).try_frame_rate(3),
        Err(ConfigError::InvalidFrameRate)
    );
    assert_eq!(
        Config::new(modules::WO1602I, 3300).try_contrast(64),
        Err(ConfigError::InvalidPower)
    );
}

#[test]
fn every_frame_rate_is_sent_and_waited_for_on_every_bus() {
    for setting in 0..8 {
        for &wiring in EVERY_WIRING {
            let (glass, config) = WO1602I.at(3300);
            wired!(Display, wiring, glass, config.frame_rate(setting), |lcd| {
                for _ in 0..2 {
                    lcd.init().unwrap();
                    lcd.clear().unwrap();
                    lcd.print("Frame rate").unwrap();
                }
            });
            assert_eq!(
                (
                    glass.registers().frame_bits,
                    &*lines(&glass)[0],
                    glass.violations()
                ),
                (setting, "Frame rate", vec![])
            );
        }
    }
}

#[test]
fn longer_waits_serve_a_chip_that_is_slower_than_the_datasheet() {
    for &wiring in EVERY_WIRING {
        let (glass, config) = WO1602I.at(3300);
        glass.set_oscillator_hz(175_000);
        wired!(Display, wiring, glass, config.lengthen_waits(100), |lcd| {
            lcd.init().unwrap();
            lcd.print("Slow clone").unwrap();
        });
        assert_eq!(
            (&*lines(&glass)[0], glass.violations()),
            ("Slow clone", vec![]),
            "{wiring:?}"
        );
    }
}

#[test]
fn external_parts_leave_the_booster_and_follower_off() {
    let (module, glass) = (
        Module::new(Chip::St7036, 16, 2).i2c_address(0x3C),
        CharacterGlass::st7036(16, 2, 4500).i2c_address(0x3C),
    );
    for (module, glass) in [
        (module.external_follower(), glass.external_follower()),
        (module.normal_mode(), glass.normal_mode()),
    ] {
        let glass = St703x::new(glass, 3900);
        let mut lcd = start_i2c(&glass, Config::new(module, 3900));
        lcd.print("Outside").unwrap();
        lcd.sleep().unwrap();
        lcd.wake().unwrap();
        assert_eq!(
            lcd.set_contrast(30),
            Err(Error::Unsupported(Unsupported::Contrast))
        );
        assert_eq!(
            (&*lines(&glass)[0], glass.violations()),
            ("Outside", vec![])
        );
    }
}

#[test]
fn a_stated_clock_is_safe_when_the_hal_rounds_it_up() {
    const TEXT: &str = "Sixteen letters!";
    let spi = (100..=2000).step_by(50).map(|khz| (khz * 1000, khz * 1500));
    for (stated_hz, real_hz) in spi.chain([(1_000_000, 1_312_500), (100_000, 328_125)]) {
        let (glass, config) = DOGM162.at(3300);
        let config = config.spi_clock_hz(stated_hz);
        let mut lcd = Display::new_spi(glass.spi(real_hz), glass.rs(), glass.delay(), config);
        lcd.init().and_then(|()| lcd.print(TEXT)).unwrap();
        assert_eq!(
            (&*glass.row(0), glass.violations()),
            (TEXT, vec![]),
            "{stated_hz}"
        );
    }
    for stated_hz in (10_000..=360_000).step_by(5000) {
        let (glass, config) = WO1602I.at(3300);
        let config = config.i2c_clock_hz(stated_hz);
        let mut lcd = Display::new_i2c(glass.i2c(stated_hz * 10 / 9), glass.delay(), config);
        lcd.init().and_then(|()| lcd.clear()).unwrap();
        lcd.print(TEXT).unwrap();
        assert_eq!(
            (&*glass.row(0), glass.violations()),
            (TEXT, vec![]),
            "{stated_hz}"
        );
    }
}

#[test]
fn vin_or_vout_from_the_board_lights_the_glass_at_any_supply() {
    let (module, glass) = (DOGM163.module, DOGM163.glass);
    for (module, glass, booster) in [
        (module.vin_mv(3300), glass.vin_mv(3300), true),
        (module.vout_mv(7000), glass.vout_mv(7000), false),
    ] {
        for supply_mv in [2700, 3300, 3900, 4500, 5000, 5500] {
            let glass = St703x::new(glass, supply_mv);
            start_on_spi(&glass, Config::new(module, supply_mv));
            assert_eq!(
                (glass.registers().booster, glass.violations()),
                (booster, vec![])
            );
            // EA's settings give 5.35 V with the booster, and at 5 V give 4.8 V without it.
            let v0_mv = if !booster && supply_mv == 5000 {
                4800
            } else {
                5350
            };
            assert!(
                glass.v0_mv().abs_diff(v0_mv) < 60,
                "{} at {supply_mv}",
                glass.v0_mv()
            );
        }
    }
}

#[test]
fn a_vendors_booster_setting_is_accepted_at_5_v_once_vin_is_stated() {
    let power = Power::from_bytes([0x14, 0x7E, 0x55, 0x6A]);
    let module = Module::new(Chip::St7036, 16, 2).power_at(5000, power);
    assert_eq!(
        Config::try_new(module, 5000),
        Err(ConfigError::BoosterOvervoltage)
    );
    assert_eq!(Config::new(module.vin_mv(3300), 5000).power(), Some(power));
}

#[test]
fn a_vin_or_vout_that_cannot_work_is_refused() {
    let module = modules::DOGM163;
    for (module, error) in [
        (module.vin_mv(2699), ConfigError::InvalidVin),
        (module.vin_mv(3501), ConfigError::InvalidVin),
        (module.vout_mv(3299), ConfigError::InvalidVout),
        (module.vout_mv(7001), ConfigError::InvalidVout),
        (module.vout_mv(5000), ConfigError::V0OutOfReach),
    ] {
        assert_eq!(Config::try_new(module, 3300), Err(error));
    }
}
