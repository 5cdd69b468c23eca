//! Numbers, text and weights in the body of a link.

use arrivals_engine::limits::Limit;
use arrivals_engine::{Error, Weight};

use super::unknown;

#[derive(Default)]
pub struct Writer(pub Vec<u8>);

impl Writer {
    /// LEB128.
    pub fn number(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.0.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.0.push(number as u8);
    }

    pub fn size(&mut self, size: usize) {
        self.number(size as u64);
    }

    pub fn text(&mut self, text: &str) {
        self.size(text.len());
        self.0.extend(text.bytes());
    }

    /// Its place in `all`, from 1, or 0 for none.
    pub fn one_of<T: PartialEq>(&mut self, all: &[T], chosen: Option<T>) {
        self.size(
            all.iter()
                .position(|known| Some(known) == chosen.as_ref())
                .map_or(0, |place| place + 1),
        );
    }

    /// The shortest decimal that gives the same `f64`: its digits, and its exponent in zigzag.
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
        things.iter().for_each(|thing| write(self, thing));
    }
}

pub struct Reader<'a>(pub &'a [u8]);

impl Reader<'_> {
    pub fn number(&mut self) -> Result<u64, Error> {
        let mut number = 0;
        for shift in (0..64).step_by(7) {
            let byte = *self.0.split_off_first().ok_or_else(unknown)?;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
        }
        Err(unknown())
    }

    pub fn small(&mut self) -> Result<u32, Error> {
        self.number()?.try_into().map_err(|_| unknown())
    }

    pub fn text(&mut self) -> Result<String, Error> {
        let length = self.small()? as usize;
        let bytes = self.0.split_off(..length).ok_or_else(unknown)?;
        String::from_utf8(bytes.to_vec()).map_err(|_| unknown())
    }

    pub fn one_of<T: Copy>(&mut self, all: &[T]) -> Result<Option<T>, Error> {
        let place = (self.small()? as usize).checked_sub(1);
        place.map(|place| all.get(place).copied().ok_or_else(unknown)).transpose()
    }

    pub fn weight(&mut self) -> Result<Weight, Error> {
        let digits = self.number()?;
        let zigzag = i64::from(self.small()?);
        let value =
            format!("{digits}e{}", (zigzag >> 1) ^ -(zigzag & 1)).parse().map_err(|_| unknown())?;
        Weight::new(value).map_err(Error::new)
    }

    /// The length is checked before anything is allocated.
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
