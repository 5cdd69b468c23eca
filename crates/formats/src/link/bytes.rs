//! Numbers, text and weights in the body of a link.

use arrivals_engine::limits::Limit;
use arrivals_engine::{Error, Weight};

use super::unknown;

#[derive(Default)]
pub struct Writer {
    pub bytes: Vec<u8>,
}

impl Writer {
    /// Writes LEB128: seven bits to a byte, the lowest first, with the top bit set if more follow.
    pub fn number(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    pub fn size(&mut self, size: usize) {
        self.number(size as u64);
    }

    /// Writes numbers one after another, without a count. [`Reader::small`] reads each.
    pub fn smalls(&mut self, numbers: &[u32]) {
        for &number in numbers {
            self.number(number.into());
        }
    }

    pub fn text(&mut self, text: &str) {
        self.size(text.len());
        self.bytes.extend(text.bytes());
    }

    /// Writes the place of `chosen` in `all`, from 1. None, or one that is not in the list, is 0.
    pub fn one_of<T: PartialEq>(&mut self, all: &[T], chosen: Option<T>) {
        let place = all.iter().position(|known| Some(known) == chosen.as_ref());
        self.size(place.map_or(0, |place| place + 1));
    }

    /// Writes the shortest decimal that gives the same `f64`: its digits, and then its exponent in
    /// zigzag coding, where 0, −1, 1, −2, … are 0, 1, 2, 3, …
    pub fn weight(&mut self, weight: Weight) {
        let printed = format!("{:e}", weight.get());
        let (mantissa, exponent) = printed.split_once('e').unwrap_or_default();
        let digits = mantissa.replace('.', "");
        let exponent = exponent.parse::<i64>().unwrap_or(0) + 1 - digits.len() as i64;
        self.number(digits.parse().unwrap_or(0));
        self.number(((exponent << 1) ^ (exponent >> 63)) as u64);
    }

    pub fn list<T>(&mut self, things: &[T], mut write: impl FnMut(&mut Self, &T)) {
        self.size(things.len());
        for thing in things {
            write(self, thing);
        }
    }
}

pub struct Reader<'a> {
    /// The bytes that have not been read yet.
    pub rest: &'a [u8],
}

impl Reader<'_> {
    pub fn number(&mut self) -> Result<u64, Error> {
        let mut number = 0;
        for shift in (0..64).step_by(7) {
            let byte = *self.rest.split_off_first().ok_or_else(unknown)?;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
        }
        Err(unknown())
    }

    /// Reads a number that fits 32 bits.
    pub fn small(&mut self) -> Result<u32, Error> {
        self.number()?.try_into().map_err(|_| unknown())
    }

    pub fn text(&mut self) -> Result<String, Error> {
        let length = self.small()? as usize;
        let bytes = self.rest.split_off(..length).ok_or_else(unknown)?;
        String::from_utf8(bytes.to_vec()).map_err(|_| unknown())
    }

    pub fn one_of<T: Copy>(&mut self, all: &[T]) -> Result<Option<T>, Error> {
        let Some(place) = self.small()?.checked_sub(1) else { return Ok(None) };
        let chosen = all.get(place as usize).ok_or_else(unknown)?;
        Ok(Some(*chosen))
    }

    pub fn weight(&mut self) -> Result<Weight, Error> {
        let digits = self.number()?;
        let zigzag = i64::from(self.small()?);
        let exponent = (zigzag >> 1) ^ -(zigzag & 1);
        let value = format!("{digits}e{exponent}").parse().map_err(|_| unknown())?;
        Weight::new(value).map_err(Error::new)
    }

    /// Reads a length, and then calls `read` with each index. The length is checked before anything
    /// is allocated.
    pub fn list<T>(
        &mut self,
        limit: Limit,
        mut read: impl FnMut(&mut Self, usize) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let length = self.number()?;
        limit.check(length)?;
        (0..length as usize).map(|index| read(self, index)).collect()
    }
}
