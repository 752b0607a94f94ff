//! Wrappers that say how a bus is wired, for both chip families.

/// A bus and the module's reset pin, made by `Display::with_reset`.
///
/// `init` pulses the pin low. Errors are a [`BusError`](crate::BusError), which tells the bus's
/// from the pin's.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WithReset<B, P> {
    pub(crate) bus: B,
    pub(crate) pin: P,
}

impl<B, P> WithReset<B, P> {
    /// Gives back the bus and the reset pin.
    pub fn release(self) -> (B, P) {
        (self.bus, self.pin)
    }
}

/// Makes a `WriteBus` of your own usable by a display, which then waits out each instruction.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WriteOnly<B>(pub(crate) B);

impl<B> WriteOnly<B> {
    /// Wraps `bus`.
    pub const fn new(bus: B) -> Self {
        Self(bus)
    }

    /// Gives back the bus.
    pub fn release(self) -> B {
        self.0
    }
}

/// Only this crate can name it, so only this crate can call or write the methods that take it.
#[derive(Clone, Copy, Debug)]
pub struct Private;

/// Declares one family's `Bus` and `WriteBus` in the form whose `io` is in scope. The literals say
/// what a cycle is, and which levels mean command and data. `$width` is the type of a `WIDTH`
/// constant, and the two blocks hold the docs of `write_auto`, each for the family that has it.
macro_rules! bus_traits {
    ($cycle:literal, $command:literal, $data:literal $(, $width:ident)? $(; Bus $auto:tt WriteBus $timed_auto:tt)?) => {
        bus_traits! {
            @one Bus, $command, $data, [$($width)?], [$($auto)?],
            /// A parallel bus of your own that can read, such as a memory-mapped port or PIO.
            ///
            #[doc = concat!("Each required method is ", $cycle, ". It keeps the datasheet's bus timing and")]
            /// leaves the lines at rest, also when it fails. None waits for the chip: the display
            /// reads the status for that.
            [read_status $command, read_data $data]
        }
        bus_traits! {
            @one WriteBus, $command, $data, [$($width)?], [$($timed_auto)?],
            /// A parallel bus of your own that cannot read, such as a shift register. Give it to a
            /// display in a [`WriteOnly`](crate::WriteOnly).
            ///
            #[doc = concat!("Each required method is ", $cycle, ". It keeps the datasheet's bus timing and")]
            /// leaves the lines at rest, also when it fails. Neither waits for the chip: the
            /// display does.
            []
        }
    };
    (
        @one $name:ident, $command:literal, $data:literal, [$($width:ident)?],
        [$({ $(#[$auto_doc:meta])* $auto:ident })?],
        $(#[$doc:meta])* [$($read:ident $level:literal),*]
    ) => {
        $(#[$doc])*
        #[io(AFIT)]
        #[allow(async_fn_in_trait, reason = "embedded executors do not need `Send`")]
        pub trait $name {
            /// The HAL's error.
            type Error;

            $(
                /// With four lines, each strobe carries half a byte in bits 0 to 3.
                const WIDTH: $width = $width::Eight;
            )?

            #[doc = concat!("Writes with ", $command, ".\n\n# Errors\nThe HAL's.")]
            async fn write_command(&mut self, value: u8) -> Result<(), Self::Error>;

            #[doc = concat!("Writes with ", $data, ".\n\n# Errors\nThe HAL's.")]
            async fn write_data(&mut self, value: u8) -> Result<(), Self::Error>;

            $(
                #[doc = concat!("Reads with ", $level, ".\n\n# Errors\nThe HAL's.")]
                async fn $read(&mut self) -> Result<u8, Self::Error>;
            )*

            $(
                $(#[$auto_doc])*
                async fn $auto(&mut self, bytes: &[u8]) -> Result<usize, Self::Error> {
                    let _ = bytes;
                    Ok(0)
                }
            )?
        }

        #[io(AFIT)]
        impl<B: $name + ?Sized> $name for &mut B {
            type Error = B::Error;
            $(const WIDTH: $width = B::WIDTH;)?

            async fn write_command(&mut self, value: u8) -> Result<(), B::Error> {
                B::write_command(self, value).await
            }

            async fn write_data(&mut self, value: u8) -> Result<(), B::Error> {
                B::write_data(self, value).await
            }

            $(
                async fn $read(&mut self) -> Result<u8, B::Error> {
                    B::$read(self).await
                }
            )*

            $(
                async fn $auto(&mut self, bytes: &[u8]) -> Result<usize, B::Error> {
                    B::$auto(self, bytes).await
                }
            )?
        }
    };
}

pub(crate) use bus_traits;
