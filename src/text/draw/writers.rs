//! `TextTarget`, `write!` and `uwrite!` for the `Display` and `Interface` in scope, the same in both families.

/// Needs the calls that `TextTarget` names, `print_piece`, and a field `error` for what
/// `fmt::Write` cannot return. The arguments name the methods that give a row's width and clear the text.
macro_rules! blocking_writers {
    (columns: $columns:ident, clear: $clear:ident) => {
        impl<B: Interface<D>, D: form::DelayNs> crate::text::TextTarget for Display<B, D> {
            type Error = Error<B::Error>;

            fn columns(&self) -> u8 {
                Self::$columns(self)
            }

            fn rows(&self) -> u8 {
                Self::rows(self)
            }

            fn clear(&mut self) -> Result<(), Self::Error> {
                Self::$clear(self)
            }

            fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Self::Error> {
                Self::set_cursor(self, column, row)
            }

            fn print(&mut self, text: &str) -> Result<(), Self::Error> {
                Self::print(self, text)
            }

            fn print_at(&mut self, column: u8, row: u8, text: &str) -> Result<(), Self::Error> {
                Self::print_at(self, column, row, text)
            }

            fn print_number(&mut self, number: crate::text::Number) -> Result<(), Self::Error> {
                Self::print_number(self, number)
            }

            fn write_fmt(
                &mut self,
                arguments: core::fmt::Arguments<'_>,
            ) -> Result<(), Self::Error> {
                Self::write_fmt(self, arguments)
            }

            fn repertoire(&self) -> crate::text::Repertoire {
                crate::text::Repertoire(self.alphabet())
            }

            fn print_cells(
                &mut self,
                column: u8,
                row: u8,
                cells: &[char],
            ) -> Result<(), Self::Error> {
                self.put_cells(column, row, cells)
            }
        }

        impl<B: Interface<D>, D: form::DelayNs> Display<B, D> {
            /// Makes `write!(lcd, ..)` print, and return the real error. It needs no import.
            ///
            /// # Errors
            /// As [`print`](Self::print), and [`Error::Format`] if a value fails to format itself.
            pub fn write_fmt(
                &mut self,
                arguments: core::fmt::Arguments<'_>,
            ) -> Result<(), Error<B::Error>> {
                crate::text::chunks::for_each(arguments, |text| self.print(text))?
                    .map_err(|_| Error::Format)
            }

            /// The error behind the last failure of this display as a [`core::fmt::Write`].
            pub fn take_error(&mut self) -> Option<Error<B::Error>> {
                self.error.take()
            }

            fn keep(&mut self, error: Error<B::Error>) -> core::fmt::Error {
                self.error = Some(error);
                core::fmt::Error
            }
        }

        /// For generic code. [`take_error`](Display::take_error) says why a write failed.
        impl<B: Interface<D>, D: form::DelayNs> core::fmt::Write for Display<B, D> {
            fn write_str(&mut self, text: &str) -> core::fmt::Result {
                self.print_piece(text).map_err(|error| self.keep(error))
            }

            fn write_fmt(&mut self, arguments: core::fmt::Arguments<'_>) -> core::fmt::Result {
                Self::write_fmt(self, arguments).map_err(|error| self.keep(error))
            }
        }

        #[cfg(feature = "ufmt")]
        impl<B: Interface<D>, D: form::DelayNs> ufmt::uWrite for Display<B, D> {
            type Error = Error<B::Error>;

            fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
                self.print_piece(text)
            }
        }
    };
}

/// Needs `print`.
#[cfg(feature = "async")]
macro_rules! async_writers {
    () => {
        impl<B: Interface<D>, D: form::DelayNs> Display<B, D> {
            /// Makes `write!(lcd, ..).await` print.
            ///
            /// Formatting cannot pause, so the values are formatted once for each 128 bytes of text.
            ///
            /// # Errors
            /// As [`print`](Self::print), and [`Error::Format`](crate::Error::Format) if a value
            /// fails to format itself.
            pub async fn write_fmt(
                &mut self,
                arguments: core::fmt::Arguments<'_>,
            ) -> Result<(), crate::Error<B::Error>> {
                let print = async |text: &str| self.print(text).await;
                crate::text::chunks::for_each_async(arguments, print).await
            }
        }
    };
}

#[cfg(feature = "async")]
pub(crate) use async_writers;
pub(crate) use blocking_writers;
