//! ST7032 and ST7036 character LCDs.
