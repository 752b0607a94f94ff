//! The baseline: only the stubs.

#![no_std]
#![no_main]

hello::firmware!((), || {
    hello::send(0x3E, hello::hello().as_bytes())?;
    hello::send(0x3E, hello::rust().as_bytes())
});
