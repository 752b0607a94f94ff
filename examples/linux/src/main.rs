//! Shows text on a character LCD on a Linux I2C bus.

use std::io::{self, ErrorKind};
use std::process::ExitCode;

use dotmatrix_lcd::Error;
use dotmatrix_lcd::st703x::{Config, Display, Module, modules};
use dotmatrix_lcd::text::Overflow;
use linux_embedded_hal::i2cdev::linux::LinuxI2CError;
use linux_embedded_hal::{Delay, I2CError, I2cdev};

const USAGE: &str = "usage: lcd-print DEVICE MODULE VOLTS TEXT...
example: lcd-print /dev/i2c-1 WO1602I 3.3 'Küche' '21.5 °C'
Each TEXT is one row.";

const MODULES: [(&str, Module); 8] = [
    ("WO1602I", modules::WO1602I),
    ("MCCOG21605", modules::MCCOG21605),
    ("MCCOG22005", modules::MCCOG22005),
    ("NHD-C0216CiZ", modules::NHD_C0216CIZ),
    ("NHD-C0220BiZ", modules::NHD_C0220BIZ),
    ("AQM0802A", modules::AQM0802A),
    ("AQM1602", modules::AQM1602),
    ("SB1602B", modules::SB1602B),
];

/// The numbers with which Linux's bus drivers report a NACK: EIO, ENXIO, ENODEV and EREMOTEIO.
const NACK_ERRORS: [i32; 4] = [5, 6, 19, 121];

fn config(module: &str, volts: &str) -> Result<Config, String> {
    let known = MODULES
        .iter()
        .find(|(name, _)| name.eq_ignore_ascii_case(&module.replace('_', "-")));
    let (_, module) = known.ok_or_else(|| {
        format!(
            "unknown module {module}: choose from {}",
            MODULES.map(|(name, _)| name).join(", ")
        )
    })?;
    let number = volts
        .trim_end_matches(['V', 'v', ' '])
        .replace(',', ".")
        .parse::<f32>()
        .ok();
    let number = number.filter(|number| (2.7..=5.5).contains(number));
    let number = number.ok_or_else(|| format!("{volts} is not a supply of 2.7 to 5.5 volts"))?;
    Config::try_new(*module, (number * 1000.0).round() as u16).map_err(|error| error.to_string())
}

fn explain_open(device: &str, error: LinuxI2CError) -> String {
    let error = io::Error::from(error);
    let advice = match error.kind() {
        ErrorKind::NotFound => "turn I2C on with `sudo raspi-config`, and look for /dev/i2c-*",
        ErrorKind::PermissionDenied => {
            "join the group with `sudo usermod -aG i2c $USER`, and log in again"
        }
        _ => "it must be an I2C bus, such as /dev/i2c-1",
    };
    format!("cannot open {device}: {error}\n{advice}")
}

fn explain(error: Error<I2CError>) -> String {
    let Error::Bus(cause) = &error else {
        return error.to_string();
    };
    let number = match cause.inner() {
        LinuxI2CError::Errno(number) => Some(*number),
        LinuxI2CError::Io(error) => error.raw_os_error(),
    };
    if !number.is_some_and(|number| NACK_ERRORS.contains(&number)) {
        return format!("the bus failed: {cause}");
    }
    format!(
        "the display did not acknowledge (NACK): {cause}\n\
         Check its supply, that its reset pin is high, and that the module name gives its address.\n\
         These modules acknowledge weakly, and a Raspberry Pi's 1.8 kΩ pull-ups may be too strong:\n\
         use a bus buffer, or another bus with 10 kΩ pull-ups."
    )
}

fn run(arguments: &[String]) -> Result<(), String> {
    let [device, module, volts, rows @ ..] = arguments else {
        return Err(USAGE.into());
    };
    let config = config(module, volts)?;
    let i2c = I2cdev::new(device).map_err(|error| explain_open(device, error))?;
    let mut lcd = Display::new_i2c(i2c, Delay, config);
    lcd.init().map_err(explain)?;
    lcd.set_overflow(Overflow::Wrap).map_err(explain)?;
    lcd.print(&rows.join("\n")).map_err(explain)
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args_os()
        .skip(1)
        .map(|word| word.to_string_lossy().into_owned())
        .collect();
    if let Err(message) = run(&arguments) {
        eprintln!("{message}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

#[cfg(test)]
mod tests {
    use super::*;

    fn complaint(line: &str) -> String {
        run(&line.split(' ').map(str::to_owned).collect::<Vec<_>>()).unwrap_err()
    }

    #[test]
    fn names_and_voltages_may_be_typed_in_the_usual_ways() {
        for volts in ["3.3", "3,3", "3.3V", "3.30 v"] {
            assert_eq!(
                config("nhd_c0216ciz", volts),
                Ok(Config::new(modules::NHD_C0216CIZ, 3300))
            );
        }
    }

    #[test]
    fn each_mistake_is_explained() {
        assert!(complaint("--help").starts_with("usage"));
        assert!(complaint("no-such-bus LCD1602 3.3 Hi").contains("choose from WO1602I"));
        assert!(complaint("no-such-bus WO1602I 3300 Hi").contains("2.7 to 5.5 volts"));
        assert!(complaint("no-such-bus WO1602I 3.9 Hi").contains("regulate it"));
        assert!(complaint("no-such-bus WO1602I 3.3 Hi").contains("raspi-config"));
        assert!(
            explain(Error::Bus(LinuxI2CError::Errno(121).into())).contains("did not acknowledge")
        );
        assert!(
            explain(Error::Bus(LinuxI2CError::Errno(110).into())).starts_with("the bus failed")
        );
    }
}
