//! Unpacking gzip, which is how sequence files and word lists are handed out.

use std::io::{self, Write};

use flate2::write::MultiGzDecoder;

use super::Format;
use crate::{Error, limits};

pub(super) const SIGNATURE: &[u8] = b"\x1F\x8B";

/// Unpacks a file that may come in pieces, and may be several files end to end.
#[derive(Debug)]
pub(super) struct Unpacker(MultiGzDecoder<Bounded>);

/// It refuses to grow past the limit on files, so a small file cannot fill the memory.
#[derive(Debug)]
struct Bounded {
    bytes: Vec<u8>,
    limit: usize,
}

impl Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.bytes.len() + bytes.len() > self.limit {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Unpacker {
    pub fn new() -> Self {
        Self::with_limit(limits::FILE_BYTES)
    }

    fn with_limit(limit: usize) -> Self {
        Self(MultiGzDecoder::new(Bounded { bytes: Vec::new(), limit }))
    }

    /// Gives what the `piece` unpacks to. After the last, the checksum must have come and be right.
    pub fn unpack(&mut self, piece: &[u8], is_last: bool) -> Result<Vec<u8>, Error> {
        let finish = |decoder: &mut MultiGzDecoder<_>| {
            if is_last { decoder.try_finish() } else { decoder.flush() }
        };
        match self.0.write_all(piece).and_then(|()| finish(&mut self.0)) {
            Ok(()) => Ok(std::mem::take(&mut self.0.get_mut().bytes)),
            Err(error) if error.kind() == io::ErrorKind::FileTooLarge => {
                Err(Error::FileTooLarge { limit: limits::FILE_BYTES })
            }
            Err(_) => Err(Error::NotText { format: Format::DamagedArchive }),
        }
    }
}

/// Up to about `most` bytes from the start of a packed file, however it goes on.
pub(super) fn head(packed: &[u8], most: usize) -> Vec<u8> {
    let mut unpacker = Unpacker::with_limit(most);
    let unpacked = unpacker.unpack(packed, false);
    unpacked.unwrap_or_else(|_| std::mem::take(&mut unpacker.0.get_mut().bytes))
}
