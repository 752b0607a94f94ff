//! The baseline: only the stubs and the memory routines.

#![no_std]
#![no_main]

use footprint::{reading, send, title};

footprint::firmware!((), || {
    send(0x3E, title().as_bytes())?;
    send(0x3E, reading().as_bytes())
});
