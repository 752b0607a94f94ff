//! Feeds what `pico.js` reports to a simulated display, wired as the examples' READMEs say.

use std::error::Error;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use dotmatrix_lcd::port::{PinMode, Port};
use dotmatrix_lcd::sim::{self, St703x, T6963c};
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c, spi::SpiDevice};

pub type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

const CHIP_SELECT: usize = 17;

pub struct Wiring {
    delay: sim::Delay,
    now_ns: Box<dyn Fn() -> u64>,
    /// On GP0 to GP7.
    data: Option<(sim::Port, [sim::DataPin; 8])>,
    control: Vec<(usize, sim::Pin)>,
    serial: Option<St703x>,
    /// Whether chip select has fallen since the last SPI byte, and is still low.
    selected: bool,
}

fn data_lines(port: sim::Port) -> Option<(sim::Port, [sim::DataPin; 8])> {
    Some((port.clone(), port.into_pins()))
}

impl Wiring {
    pub fn serial(glass: &St703x) -> Self {
        let clock = glass.clone();
        Self {
            delay: glass.delay(),
            now_ns: Box::new(move || clock.now_ns()),
            data: None,
            control: vec![(20, glass.rs())],
            serial: Some(glass.clone()),
            selected: false,
        }
    }

    pub fn parallel(glass: &St703x) -> Self {
        let control = vec![
            (8, glass.rs()),
            (9, glass.rw()),
            (10, glass.e()),
            (12, glass.reset_pin()),
        ];
        Self {
            data: data_lines(glass.port()),
            control,
            serial: None,
            ..Self::serial(glass)
        }
    }

    pub fn graphic(glass: &T6963c, rd: Option<sim::Pin>) -> Self {
        let mut control = vec![
            (8, glass.cd()),
            (9, glass.wr()),
            (11, glass.ce()),
            (12, glass.reset_pin()),
        ];
        control.extend(rd.map(|rd| (10, rd)));
        let clock = glass.clone();
        Self {
            delay: glass.delay(),
            now_ns: Box::new(move || clock.now_ns()),
            data: data_lines(glass.port()),
            control,
            serial: None,
            selected: false,
        }
    }

    /// Runs `firmware` for a time. The display acknowledges `i2c_address`.
    pub fn run(mut self, firmware: &str, milliseconds: u32, i2c_address: u8) -> Result {
        let mut node = Command::new("node")
            .args([
                concat!(env!("CARGO_MANIFEST_DIR"), "/pico.js"),
                firmware,
                &milliseconds.to_string(),
                &i2c_address.to_string(),
            ])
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
            Ok(())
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
        match (event, &self.serial, &mut self.data) {
            (["pin", number, state], ..) => self.set_pin(number.parse()?, state)?,
            (["sample"], _, Some((port, _))) => return Ok(Some(port.read()?)),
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
        if let Some(pin) = self
            .data
            .as_mut()
            .and_then(|(_, pins)| pins.get_mut(number))
        {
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
