//! Bus and delay stubs that write to a volatile register, shared by every measured firmware.

#![no_std]

use core::hint::black_box;

use dotmatrix_lcd::{st703x, t6963c};
use embedded_hal::i2c::{ErrorKind, ErrorType, Operation};

pub const CHARACTER: st703x::Config =
    st703x::Config::new(st703x::modules::WO1602I, 3300).i2c_clock_hz(100_000);
pub const GRAPHIC: t6963c::Config =
    t6963c::Config::new(t6963c::modules::WG240128B, t6963c::Font::W8);

pub type Failure = dotmatrix_lcd::Error<ErrorKind>;

/// Every bus and the delay.
pub struct Stub;

const REGISTER: *mut u32 = 0x4000_0000 as *mut u32;

#[inline(never)]
pub fn put(value: u32) {
    // SAFETY: these programs are measured and never run.
    unsafe { REGISTER.write_volatile(value) }
}

/// The result is unknown to the compiler, so that each driver's error paths stay in.
#[inline(never)]
pub fn get() -> Result<u8, ErrorKind> {
    // SAFETY: as in `put`.
    u8::try_from(unsafe { REGISTER.read_volatile() }).map_err(|_| ErrorKind::Other)
}

#[inline(never)]
pub fn send(address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
    put(address.into());
    bytes.iter().for_each(|&byte| put(byte.into()));
    get().map(drop)
}

/// The thermostat's symbol: a flame.
pub const FLAME: [u8; 8] = [0x04, 0x04, 0x0A, 0x0A, 0x15, 0x15, 0x11, 0x0E];

/// Text that the compiler cannot see through, so that no driver is specialised for it.
pub fn title() -> &'static str {
    black_box("Room")
}

/// The same for the reading.
pub fn reading() -> &'static str {
    black_box("21.5")
}

/// Links `memcpy`, `memmove` and `memset`, which real firmware has with or without a display.
#[inline(never)]
pub fn use_memory_routines() {
    let (mut from, mut to) = ([0_u32; 16], [0_u32; 16]);
    let words = black_box(16).min(16);
    black_box(&mut to)[..words].copy_from_slice(&black_box(&mut from)[..words]);
    let (mut from, mut to) = ([0_u8; 64], [0_u8; 64]);
    let bytes = black_box(63).min(63);
    black_box(&mut to)[..bytes].copy_from_slice(&black_box(&mut from)[..bytes]);
    // SAFETY: 63 bytes from the second still lie within the 64.
    unsafe { to.as_mut_ptr().copy_to(to.as_mut_ptr().add(1), bytes) };
    black_box(&mut to)[..bytes].fill(black_box(1));
    black_box(&mut to)[..bytes].fill(0);
    black_box(to);
}

/// The entry point, and a symbol whose size is that of `$driver`.
#[macro_export]
macro_rules! firmware {
    ($driver:ty, $main:expr) => {
        #[used]
        #[unsafe(no_mangle)]
        #[unsafe(link_section = ".bss.driver")]
        static mut DRIVER: [u8; size_of::<$driver>()] = [0; size_of::<$driver>()];

        #[unsafe(no_mangle)]
        extern "C" fn _start() -> ! {
            $crate::use_memory_routines();
            let _ = $main();
            loop {
                $crate::put(0);
            }
        }
    };
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        put(1);
    }
}

impl ErrorType for Stub {
    type Error = ErrorKind;
}

impl embedded_hal::i2c::I2c for Stub {
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        send(address, bytes)
    }

    fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        Err(ErrorKind::Other)
    }
}

impl embedded_hal::delay::DelayNs for Stub {
    fn delay_ns(&mut self, ns: u32) {
        put(ns);
    }
}

impl embedded_hal_async::i2c::I2c for Stub {
    async fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        send(address, bytes)
    }

    async fn transaction(&mut self, _: u8, _: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        Err(ErrorKind::Other)
    }
}

impl embedded_hal_async::delay::DelayNs for Stub {
    async fn delay_ns(&mut self, ns: u32) {
        put(ns);
    }
}

impl t6963c::Bus for Stub {
    type Error = ErrorKind;

    fn write_command(&mut self, value: u8) -> Result<(), ErrorKind> {
        send(1, &[value])
    }

    fn write_data(&mut self, value: u8) -> Result<(), ErrorKind> {
        send(0, &[value])
    }

    fn read_status(&mut self) -> Result<u8, ErrorKind> {
        get()
    }

    fn read_data(&mut self) -> Result<u8, ErrorKind> {
        get()
    }
}
