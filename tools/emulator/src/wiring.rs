//! Feeds what `pico.js` or `uno.js` reports to a simulated display, wired as the examples' READMEs say.

use std::error::Error;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use dotmatrix_lcd::port::{PinMode, Port};
use dotmatrix_lcd::sim::{self, St703x, T6963c};
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c, spi::SpiDevice};

pub type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

const CHIP_SELECT: usize = 17;

/// A firmware, and how to run it.
pub struct Run<'a> {
    /// The emulator: `pico.js` or `uno.js`.
    pub script: &'a str,
    pub firmware: &'a Path,
    /// How long it runs, unless it ends itself.
    pub milliseconds: u32,
    /// The address that the display acknowledges.
    pub i2c_address: u8,
}

/// Bytes of an MCU's RAM.
#[derive(Clone, Copy)]
pub struct Ram {
    pub statics: i32,
    pub stack: i32,
}

/// A stretch of time that the firmware marked.
pub struct Span {
    pub ms: f64,
    /// The first part of that, if the firmware marked one, and otherwise 0.
    pub drawing_ms: f64,
    pub awake_ms: f64,
    pub longest_step_ms: f64,
    /// The text and the dots of a T6963C at its end.
    pub glass: Option<(Vec<String>, sim::Picture)>,
}

/// What the emulator measured.
#[derive(Default)]
pub struct Measures {
    pub spans: Vec<Span>,
    pub ram: Option<Ram>,
    pub flash_bytes: Option<i32>,
}

pub struct Wiring {
    delay: sim::Delay,
    now_ns: Box<dyn Fn() -> u64>,
    /// On pins 0 to 7, for a firmware that reads them.
    port: Option<sim::Port>,
    data: Vec<(usize, sim::DataPin)>,
    control: Vec<(usize, sim::Pin)>,
    serial: Option<St703x>,
    graphic: Option<T6963c>,
    /// Whether chip select has fallen since the last SPI byte, and is still low.
    selected: bool,
    measures: Measures,
    observer: Observer,
}

/// It is given the words of each event, once the simulated clock has reached it.
type Observer = Box<dyn FnMut(&[&str])>;

/// Each line of `port` with its pin number. D7 is on pin 7. They start as inputs, as an MCU's do.
fn data_lines<const N: usize>(port: sim::Port<N>) -> Vec<(usize, sim::DataPin)> {
    let mut pins = port.into_pins();
    for pin in &mut pins {
        pin.set_mode(PinMode::Input).expect("no fault is planned");
    }
    (8 - N..).zip(pins).collect()
}

impl Wiring {
    fn new(delay: sim::Delay, now_ns: impl Fn() -> u64 + 'static) -> Self {
        Self {
            delay,
            now_ns: Box::new(now_ns),
            port: None,
            data: Vec::new(),
            control: Vec::new(),
            serial: None,
            graphic: None,
            selected: false,
            measures: Measures::default(),
            observer: Box::new(|_| ()),
        }
    }

    fn character(glass: &St703x) -> Self {
        let clock = glass.clone();
        Self::new(glass.delay(), move || clock.now_ns())
    }

    pub fn serial(glass: &St703x) -> Self {
        Self {
            control: vec![(20, glass.rs())],
            serial: Some(glass.clone()),
            ..Self::character(glass)
        }
    }

    pub fn parallel(glass: &St703x) -> Self {
        Self {
            port: Some(glass.port()),
            data: data_lines::<8>(glass.port()),
            control: vec![
                (8, glass.rs()),
                (9, glass.rw()),
                (10, glass.e()),
                (12, glass.reset_pin()),
            ],
            ..Self::character(glass)
        }
    }

    pub fn four_lines(glass: &St703x) -> Self {
        Self {
            data: data_lines::<4>(glass.port()),
            control: vec![(8, glass.rs()), (10, glass.e())],
            ..Self::character(glass)
        }
    }

    /// With RD and reset tied high, and CE low.
    pub fn graphic(glass: &T6963c) -> Self {
        let clock = glass.clone();
        Self {
            port: Some(glass.port()),
            data: data_lines(glass.port()),
            control: vec![(8, glass.cd()), (9, glass.wr())],
            graphic: Some(glass.clone()),
            ..Self::new(glass.delay(), move || clock.now_ns())
        }
    }

    pub fn graphic_with_rd(glass: &T6963c) -> Self {
        Self::graphic(glass).with(10, glass.rd())
    }

    /// Adds a control line on the MCU's pin `number`.
    pub fn with(mut self, number: usize, pin: sim::Pin) -> Self {
        self.control.push((number, pin));
        self
    }

    pub fn observed_by(mut self, observer: impl FnMut(&[&str]) + 'static) -> Self {
        self.observer = Box::new(observer);
        self
    }

    pub fn run(mut self, run: Run<'_>) -> Result<Measures> {
        let mut node = Command::new("node")
            .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join(run.script))
            .arg(run.firmware)
            .args([run.milliseconds.to_string(), run.i2c_address.to_string()])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let (mut input, output) = node
            .stdin
            .take()
            .zip(node.stdout.take())
            .ok_or("no pipes to node")?;
        for line in BufReader::new(output).lines() {
            if let Some(levels) = self.follow(&line?.split(' ').collect::<Vec<_>>())? {
                input.write_all(&[levels])?;
            }
        }
        if node.wait()?.success() {
            Ok(self.measures)
        } else {
            Err("the emulator failed".into())
        }
    }

    /// Plays one line, and gives the levels of the data lines if it asks for them.
    fn follow(&mut self, words: &[&str]) -> Result<Option<u8>> {
        let [time, event @ ..] = words else {
            return Err("an empty line".into());
        };
        self.delay.delay_ns(
            time.parse::<u64>()?
                .saturating_sub((self.now_ns)())
                .try_into()?,
        );
        (self.observer)(event);
        match (event, &self.serial, &mut self.port) {
            (["pin", number, state], ..) => self.set_pin(number.parse()?, state)?,
            (["sample"], _, Some(port)) => return Ok(Some(port.read()?)),
            (["i2c", hz, address, bytes @ ..], Some(glass), _) => {
                let bytes = bytes
                    .iter()
                    .map(|byte| byte.parse())
                    .collect::<std::result::Result<Vec<u8>, _>>()?;
                // The bus carries other addresses too, which the display does not acknowledge.
                glass.i2c(hz.parse()?).write(address.parse()?, &bytes).ok();
            }
            (["spi", hz, byte], Some(glass), _) if std::mem::take(&mut self.selected) => {
                glass.spi(hz.parse()?).write(&[byte.parse()?])?
            }
            (["span", all, drawing, awake, step], ..) => {
                let ms = |ns: &str| ns.parse::<f64>().map(|ns| ns / 1e6);
                self.measures.spans.push(Span {
                    ms: ms(all)?,
                    drawing_ms: ms(drawing)?,
                    awake_ms: ms(awake)?,
                    longest_step_ms: ms(step)?,
                    glass: (self.graphic.as_ref()).map(|glass| (glass.rows(), glass.picture())),
                });
            }
            (["stick"], ..) => self.graphic.iter().for_each(T6963c::stick_busy),
            (["repair"], ..) => self.graphic.iter().for_each(T6963c::repair),
            (["flash", bytes], ..) => self.measures.flash_bytes = Some(bytes.parse()?),
            (["ram", statics, stack], ..) => {
                self.measures.ram = Some(Ram {
                    statics: statics.parse()?,
                    stack: stack.parse()?,
                });
            }
            (["end"], ..) => {}
            _ => return Err(format!("{words:?} does not fit this wiring").into()),
        }
        Ok(None)
    }

    fn set_pin(&mut self, number: usize, state: &str) -> Result {
        let level = (state != "input").then(|| (state == "high").into());
        if number == CHIP_SELECT {
            self.selected = state == "low";
        }
        if let Some((_, pin)) = self.data.iter_mut().find(|(wired, _)| *wired == number) {
            level.map(|level| pin.set_state(level)).transpose()?;
            pin.set_mode(if level.is_some() {
                PinMode::Output
            } else {
                PinMode::Input
            })?;
        }
        // A control line that nothing drives yet keeps its idle level.
        if let Some(((_, pin), level)) = self
            .control
            .iter_mut()
            .find(|(wired, _)| *wired == number)
            .zip(level)
        {
            pin.set_state(level)?;
        }
        Ok(())
    }
}
