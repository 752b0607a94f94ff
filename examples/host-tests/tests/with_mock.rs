//! embedded-hal-mock checks each byte on the bus.

use dotmatrix_lcd::st703x::{Display, Screen};
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use screens::thermostat::{CONFIG, page};

#[test]
fn a_new_temperature_sends_one_digit() {
    let transfers: [&[u8]; 5] = [
        // The datasheet's start for 3 V.
        &[0x00, 0x38, 0x39, 0x14, 0x74, 0x54, 0x6F, 0x38],
        &[0x00, 0x0C, 0x01],
        &[0x00, 0x06],
        // Address 0 and "21.5 °C"; then address 3 and "6".
        b"\x80\x80\x4021.5 \xDFC",
        b"\x80\x83\x406",
    ];
    let mut i2c = Mock::new(&transfers.map(|bytes| Transaction::write(0x3E, bytes.to_vec())));
    let mut lcd = Display::new_i2c(&mut i2c, NoopDelay, CONFIG);
    let mut screen = Screen::new();
    lcd.init().unwrap();
    for tenths in [215, 216] {
        page(&mut screen, tenths, 0);
        lcd.flush(&mut screen).unwrap();
    }
    i2c.done();
}
