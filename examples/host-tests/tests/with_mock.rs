//! embedded-hal-mock checks each byte on the bus.

use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use screens::thermostat::Panel;

#[test]
fn a_new_temperature_sends_one_digit() {
    let transfers: [&[u8]; 5] = [
        // The datasheet's start for 3 V.
        &[0x00, 0x38, 0x39, 0x14, 0x74, 0x54, 0x6F, 0x38],
        &[0x00, 0x0C, 0x01],
        &[0x00, 0x06],
        // Address 0 and "21 °C"; then address 1 and "2".
        b"\x80\x80\x4021 \xDFC",
        b"\x80\x81\x402",
    ];
    let mut i2c = Mock::new(&transfers.map(|bytes| Transaction::write(0x3E, bytes.to_vec())));
    let mut panel = Panel::start(&mut i2c, NoopDelay).unwrap();
    panel.show(21, 0).unwrap();
    panel.show(22, 0).unwrap();
    i2c.done();
}
