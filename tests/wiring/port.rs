//! Two-way data lines on pins that are shaped like those of real HALs.

use core::convert::Infallible;

use dotmatrix_lcd::port::{FlexPins, MapError, OutputPort, PinMode, Port, TwoWay, two_way};
use dotmatrix_lcd::sim::{self, CharacterGlass, DataPin, Fault, GraphicGlass, St703x, T6963c};
use dotmatrix_lcd::{Error, st703x, t6963c};
use embedded_hal::digital::{self, ErrorKind, ErrorType, InputPin, OutputPin};

const CHARACTER: st703x::Config = st703x::Config::new(st703x::modules::DOGM162, 3300);
const GRAPHIC: t6963c::Config = t6963c::Config::new(t6963c::modules::WG240128B, t6963c::Font::W8);

/// Implements `OutputPin` by one expression, from the pin and whether it is to be high.
macro_rules! output_pin {
    ([$($generics:tt)*] $type:ty, $error:ty, |$pin:ident, $high:ident| $body:expr) => {
        impl<$($generics)*> ErrorType for $type {
            type Error = $error;
        }

        impl<$($generics)*> OutputPin for $type {
            fn set_low(&mut self) -> Result<(), $error> {
                let ($pin, $high) = (self, false);
                $body
            }

            fn set_high(&mut self) -> Result<(), $error> {
                let ($pin, $high) = (self, true);
                $body
            }
        }
    };
}

/// An STM32's ordinary output, which cannot fail.
struct Plain(sim::Pin);

output_pin!([] Plain, Infallible, |pin, high| {
    pin.0.set_state(high.into()).unwrap();
    Ok(())
});

#[derive(Debug, PartialEq)]
struct WrongMode;

impl digital::Error for WrongMode {
    fn kind(&self) -> ErrorKind {
        ErrorKind::Other
    }
}

/// The register that stm32f1xx-hal needs to turn a pin round.
#[derive(Default)]
struct ModeRegister {
    writes: u32,
}

/// An STM32's dynamic pin: a type of its own, which refuses what its mode does not allow.
struct Dynamic<const N: u8>(DataPin, PinMode);

impl<const N: u8> Dynamic<N> {
    fn new(mut pin: DataPin) -> Self {
        pin.set_mode(PinMode::Input).unwrap();
        Self(pin, PinMode::Input)
    }

    fn make(&mut self, mode: PinMode, register: &mut ModeRegister) {
        register.writes += 1;
        self.0.set_mode(mode).unwrap();
        self.1 = mode;
    }

    fn facing(&mut self, mode: PinMode) -> Result<&mut DataPin, WrongMode> {
        (self.1 == mode).then_some(&mut self.0).ok_or(WrongMode)
    }
}

output_pin!([const N: u8] Dynamic<N>, WrongMode, |pin, high| {
    pin.facing(PinMode::Output)?.set_state(high.into()).unwrap();
    Ok(())
});

impl<const N: u8> InputPin for Dynamic<N> {
    fn is_high(&mut self) -> Result<bool, WrongMode> {
        Ok(self.facing(PinMode::Input)?.is_high().unwrap())
    }

    fn is_low(&mut self) -> Result<bool, WrongMode> {
        self.is_high().map(|high| !high)
    }
}

/// It drives only low. The simulator pulls up the lines that nothing drives.
struct OpenDrain(DataPin);

output_pin!([] OpenDrain, sim::Error, |pin, high| {
    pin.0.set_mode(if high { PinMode::Input } else { PinMode::Output })
});

impl InputPin for OpenDrain {
    fn is_high(&mut self) -> Result<bool, sim::Error> {
        self.0.is_high()
    }

    fn is_low(&mut self) -> Result<bool, sim::Error> {
        self.0.is_low()
    }
}

/// An output of rp2040-hal, which is no `InputPin`.
struct OnlyOutput(DataPin);

output_pin!([] OnlyOutput, sim::Error, |pin, high| pin.0.set_state(high.into()));

fn dogm162() -> St703x {
    St703x::new(CharacterGlass::DOGM162, 3300)
}

fn on_pins<P: Port<Error = sim::Error>>(
    glass: &St703x,
    data: P,
) -> impl st703x::ReadInterface<sim::Delay, Error = sim::Error> + use<P> {
    st703x::ParallelBus::new(data, glass.rs(), glass.rw(), glass.e())
}

/// Between them, the three codes set and clear every data line.
fn character_reads_back(
    glass: &St703x,
    bus: impl st703x::ReadInterface<sim::Delay, Error: std::fmt::Debug>,
) {
    let mut lcd = st703x::Display::new(bus, glass.delay(), CHARACTER);
    lcd.init().unwrap();
    lcd.print("Z%°").unwrap();
    let mut codes = [0; 3];
    lcd.read_raw(0, 0, &mut codes).unwrap();
    assert_eq!(codes, [0x5A, 0x25, 0xDF]);
    assert_eq!(glass.row(0).trim_end(), "Z%°");
    assert_eq!(glass.violations(), []);
}

fn graphic_reads_back(
    glass: &T6963c,
    bus: impl t6963c::ReadInterface<sim::Delay, Error: std::fmt::Debug>,
) {
    let mut lcd = t6963c::Display::new(bus, glass.delay(), GRAPHIC);
    lcd.init().unwrap();
    let each_line = [1, 2, 4, 8, 16, 32, 64, 128];
    lcd.write_raw(&each_line).unwrap();
    let mut bytes = [0; 8];
    lcd.read_raw(0, 0, &mut bytes).unwrap();
    assert_eq!(bytes, each_line);
    assert!(glass.row(0).starts_with("!\"$(0@`"));
    assert_eq!(glass.violations(), []);
}

fn four_dynamic(glass: &St703x, register: &mut ModeRegister) -> impl Port<Error = WrongMode> {
    let [a, b, c, d] = glass.port().into_pins();
    two_way!(
        (
            Dynamic::<4>::new(a),
            Dynamic::<5>::new(b),
            Dynamic::<6>::new(c),
            Dynamic::<7>::new(d)
        ),
        |pin, mode| {
            pin.make(mode, register);
            Ok(())
        }
    )
}

#[test]
fn four_pins_of_four_types_read_back_beside_control_pins_that_cannot_fail() {
    let (glass, mut register) = (dogm162(), ModeRegister::default());
    let data = four_dynamic(&glass, &mut register);
    let [rs, rw, e] = [glass.rs(), glass.rw(), glass.e()]
        .map(Plain)
        .map(MapError::infallible);
    character_reads_back(&glass, st703x::ParallelBus::new(data, rs, rw, e));
}

#[test]
fn eight_pins_of_eight_types_read_back_from_a_t6963c() {
    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    let mut register = ModeRegister::default();
    let [a, b, c, d, e, f, g, h] = glass.port().into_pins();
    let (a, b, c, d) = (
        Dynamic::<0>::new(a),
        Dynamic::<1>::new(b),
        Dynamic::<2>::new(c),
        Dynamic::<3>::new(d),
    );
    let (e, f, g, h) = (
        Dynamic::<4>::new(e),
        Dynamic::<5>::new(f),
        Dynamic::<6>::new(g),
        Dynamic::<7>::new(h),
    );
    let data = two_way!((a, b, c, d, e, f, g, h), move |pin, mode| {
        pin.make(mode, &mut register);
        Ok(())
    });
    let [cd, wr, rd] = [glass.cd(), glass.wr(), glass.rd()]
        .map(Plain)
        .map(MapError::infallible);
    graphic_reads_back(&glass, t6963c::ParallelBus::new(data, cd, wr, rd));
}

#[test]
fn pins_turn_round_only_when_the_direction_changes() {
    let (glass, mut register) = (dogm162(), ModeRegister::default());
    let mut data = four_dynamic(&glass, &mut register);
    for _ in 0..3 {
        data.write(5).unwrap();
    }
    for _ in 0..3 {
        data.set_as_input().unwrap();
    }
    drop(data);
    assert_eq!(register.writes, 2 * 4);
}

#[test]
fn a_key_scan_may_make_the_data_lines_inputs_between_two_calls() {
    fn print_around_a_scan(glass: &St703x, data: impl OutputPort<Error = sim::Error>) {
        let mut bus = st703x::WriteOnlyParallelBus::new(data, glass.rs(), glass.e());
        let mut lcd =
            st703x::Display::new(&mut bus, glass.delay(), CHARACTER).with_reset(glass.reset_pin());
        lcd.init().unwrap();
        lcd.print("A").unwrap();
        glass.port::<4>().set_as_input().unwrap();
        lcd.print("B").unwrap();
        assert_eq!(
            (glass.row(0).trim_end(), glass.violations()),
            ("AB", vec![])
        );
    }

    let glass = dogm162();
    print_around_a_scan(&glass, crate::common::flex(glass.port::<4>()));
    let glass = dogm162();
    let [a, b, c, d] = glass.port().into_pins();
    let mut data = two_way!((a, b, c, d), |pin, mode| pin.set_mode(mode));
    print_around_a_scan(&glass, MapError::new(&mut data, |error| error));
}

#[test]
fn a_bus_that_reads_lets_go_of_lines_that_the_firmware_has_driven_between_two_calls() {
    let glass = dogm162();
    let bus = on_pins(&glass, crate::common::flex(glass.port::<4>()));
    let mut lcd = st703x::Display::new(bus, glass.delay(), CHARACTER);
    lcd.init().unwrap();
    lcd.read_address().unwrap();
    glass.port::<4>().write(0).unwrap();
    lcd.print("A").unwrap();
    assert_eq!((glass.row(0).trim_end(), glass.violations()), ("A", vec![]));
}

/// One pin of the MCU, wired to two displays.
struct Shared([DataPin; 2]);

output_pin!([] Shared, sim::Error, |pin, high| {
    pin.0.iter_mut().try_for_each(|end| end.set_state(high.into()))
});

impl InputPin for Shared {
    fn is_high(&mut self) -> Result<bool, sim::Error> {
        Ok(self.0[0].is_high()? & self.0[1].is_high()?)
    }

    fn is_low(&mut self) -> Result<bool, sim::Error> {
        self.is_high().map(|high| !high)
    }
}

/// The MCU's pins for the data lines of two displays, as one of their drivers holds them.
fn shared_lines<const N: usize>(ports: [sim::Port<N>; 2]) -> FlexPins<Shared, N> {
    let mut ends = ports.map(|port| port.into_pins().into_iter());
    let pins = [(); N].map(|()| Shared(ends.each_mut().map(|pins| pins.next().unwrap())));
    FlexPins::new(pins, |pin: &mut Shared, mode| {
        pin.0.iter_mut().try_for_each(|end| end.set_mode(mode))
    })
}

#[test]
fn two_st703xs_may_share_their_data_lines() {
    let glasses = [dogm162(), dogm162()];
    let mut panels = [0, 1].map(|index| {
        let glass = &glasses[index];
        let data = shared_lines::<4>(glasses.each_ref().map(St703x::port));
        let bus = st703x::ParallelBus::new(data, glass.rs(), glass.rw(), glass.e());
        let delay = Both(glasses.each_ref().map(St703x::delay));
        let mut screen = st703x::Screen::<16, 2>::new();
        screen.print(["A", "B"][index]);
        (st703x::Display::new(bus, delay, CHARACTER), screen)
    });
    for now_ms in (0..3000).step_by(10) {
        for (lcd, screen) in &mut panels {
            assert!(!matches!(
                lcd.poll(screen, now_ms),
                Err(nb::Error::Other(_))
            ));
        }
        for glass in &glasses {
            glass.advance_ns(10_000_000);
        }
    }
    for (glass, text) in glasses.iter().zip(["A", "B"]) {
        assert_eq!(
            (glass.row(0).trim_end(), glass.violations()),
            (text, vec![])
        );
    }
}

#[test]
fn two_t6963cs_may_share_their_data_lines() {
    let glasses = [(); 2].map(|()| T6963c::new(GraphicGlass::WG240128B, 8));
    let [mut a, mut b] = glasses.each_ref().map(|glass| {
        let data = shared_lines::<8>(glasses.each_ref().map(T6963c::port));
        let bus = t6963c::ParallelBus::new(data, glass.cd(), glass.wr(), glass.rd());
        t6963c::Display::new(
            bus.with_chip_enable(glass.ce()),
            Both(glasses.each_ref().map(T6963c::delay)),
            GRAPHIC,
        )
    });
    a.init().and_then(|()| b.init()).unwrap();
    a.read_raw(0, 0, &mut [0]).unwrap();
    b.print("B").and_then(|()| a.print("A")).unwrap();
    for (glass, text) in glasses.iter().zip(["A", "B"]) {
        assert_eq!(
            (glass.row(0).trim_end(), glass.violations()),
            (text, vec![])
        );
    }
}

/// A delay that moves the clocks of two displays.
struct Both([sim::Delay; 2]);

impl embedded_hal::delay::DelayNs for Both {
    fn delay_ns(&mut self, ns: u32) {
        self.0.iter_mut().for_each(|delay| delay.delay_ns(ns));
    }
}

#[test]
fn open_drain_pins_let_go_before_either_chip_drives() {
    let glass = dogm162();
    let data = TwoWay::open_drain(glass.port::<4>().into_pins().map(OpenDrain));
    character_reads_back(&glass, on_pins(&glass, data));

    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    let data = TwoWay::open_drain(glass.port().into_pins().map(OpenDrain));
    graphic_reads_back(
        &glass,
        t6963c::ParallelBus::new(data, glass.cd(), glass.wr(), glass.rd()),
    );
}

#[test]
fn a_reader_of_a_whole_register_may_bring_other_pins_levels() {
    let glass = dogm162();
    let data = TwoWay::with_reader(
        glass.port::<4>().into_pins().map(OnlyOutput),
        |pins, mode| pins.iter_mut().try_for_each(|pin| pin.0.set_mode(mode)),
        |pins| {
            pins.iter_mut()
                .rev()
                .try_fold(0x0F, |bits, pin| Ok(bits << 1 | u8::from(pin.0.is_high()?)))
        },
    );
    character_reads_back(&glass, on_pins(&glass, data));
}

#[test]
fn the_text_is_right_after_a_fault_at_any_step() {
    for (step, fault) in
        (0..200).flat_map(|step| [(step, Fault::BeforeEffect), (step, Fault::AfterEffect)])
    {
        let glass = dogm162();
        let [a, b, c, d] = glass.port().into_pins();
        let data = two_way!((a, b, c, d), |pin, mode| pin.set_mode(mode));
        let mut lcd = st703x::Display::new(on_pins(&glass, data), glass.delay(), CHARACTER);
        lcd.init().unwrap();
        glass.fail_after(step, fault);
        assert_eq!(lcd.print("Temperature"), Err(Error::Bus(sim::Error::Pin)));
        glass.repair();
        lcd.clear().unwrap();
        lcd.print("Humidity").unwrap();
        assert_eq!(glass.row(0).trim_end(), "Humidity", "{fault:?} at {step}");
        assert_eq!(glass.violations(), [], "{fault:?} at {step}");
    }
}

#[test]
fn an_error_says_whether_the_data_lines_or_a_control_pin_failed() {
    #[derive(Debug, PartialEq)]
    enum Failed {
        Data(sim::Error),
        Control(sim::Error),
    }

    impl digital::Error for Failed {
        fn kind(&self) -> ErrorKind {
            ErrorKind::Other
        }
    }

    let glass = dogm162();
    let mut data = MapError::new(glass.port::<4>(), Failed::Data);
    let [mut rs, rw, e] =
        [glass.rs(), glass.rw(), glass.e()].map(|pin| MapError::new(pin, Failed::Control));
    character_reads_back(&glass, st703x::ParallelBus::new(&mut data, &mut rs, rw, e));

    glass.fail_after(0, Fault::BeforeEffect);
    assert_eq!(data.read(), Err(Failed::Data(sim::Error::Pin)));
    glass.fail_after(0, Fault::BeforeEffect);
    assert_eq!(rs.set_high(), Err(Failed::Control(sim::Error::Pin)));
}
