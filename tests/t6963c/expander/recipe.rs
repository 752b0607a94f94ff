use dotmatrix_lcd::t6963c::WriteBus;
use embedded_hal::i2c::I2c;

const ADDRESS: u8 = 0x20;
const CD: u8 = 0b01;
const WR: u8 = 0b10;

struct Mcp23017<I>(I);

impl<I: I2c> Mcp23017<I> {
    fn new(mut i2c: I) -> Result<Self, I::Error> {
        i2c.write(ADDRESS, &[0x0A, 0x20])?; // IOCON: the ports alternate
        i2c.write(ADDRESS, &[0x15, WR])?; // OLATB
        i2c.write(ADDRESS, &[0x00, 0, !(CD | WR)])?; // IODIR
        Ok(Self(i2c))
    }

    fn send(&mut self, cd: u8, bytes: &[u8]) -> Result<usize, I::Error> {
        let mut transfer = [0; 2 + 4 * 30];
        transfer[..2].copy_from_slice(&[0x15, cd | WR]);
        let count = bytes.len().min(30);
        for (strobe, &byte) in transfer[2..].chunks_mut(4).zip(bytes) {
            strobe.copy_from_slice(&[byte, cd, byte, cd | WR]);
        }
        self.0.write(ADDRESS, &transfer[..2 + 4 * count])?;
        Ok(count)
    }
}

impl<I: I2c> WriteBus for Mcp23017<I> {
    type Error = I::Error;

    fn write_command(&mut self, value: u8) -> Result<(), I::Error> {
        self.send(CD, &[value]).map(drop)
    }

    fn write_data(&mut self, value: u8) -> Result<(), I::Error> {
        self.send(0, &[value]).map(drop)
    }

    fn write_auto(&mut self, bytes: &[u8]) -> Result<usize, I::Error> {
        self.send(0, bytes)
    }
}
