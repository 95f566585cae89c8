//! The random stream, one number at a time, as `docs/formats.md` gives it.

const GOLDEN: u64 = 0x9e3779b97f4a7c15;

pub fn mix(value: u64) -> u64 {
    let mut z = value.wrapping_add(GOLDEN);
    z = (z ^ (z >> 30)).wrapping_mul(0xbf58476d1ce4e5b9);
    z = (z ^ (z >> 27)).wrapping_mul(0x94d049bb133111eb);
    z ^ (z >> 31)
}

pub fn key(seed: u64, step: u64, purpose: u64) -> u64 {
    mix(mix(seed).wrapping_add(8 * step + purpose))
}

pub fn happens(key: u64, id: u32, probability: f64) -> bool {
    let spread = id.wrapping_mul(key as u32 | 1).wrapping_add((key >> 32) as u32);
    let draw = (spread ^ (spread >> 16)).wrapping_mul(0x7feb352d) >> 2;
    f64::from(draw) < (probability * f64::from(1 << 30)).round()
}

pub fn below(bits: u64, bound: usize) -> usize {
    (((bits >> 32) * bound as u64) >> 32) as usize
}

/// xoshiro256++, seeded by SplitMix64.
pub struct Generator([u64; 4]);

impl Generator {
    pub fn new(key: u64) -> Self {
        Self([0u64, 1, 2, 3].map(|word| mix(key.wrapping_add(word.wrapping_mul(GOLDEN)))))
    }

    fn next(&mut self) -> u64 {
        let [a, b, c, d] = self.0;
        self.0 = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ (b << 17), (d ^ b).rotate_left(45)];
        a.wrapping_add(d).rotate_left(23).wrapping_add(a)
    }

    pub fn choose(&mut self, count: usize, bound: usize) -> Vec<usize> {
        let mut chosen = Vec::new();
        let mut candidate = 0;
        while chosen.len() < count {
            if below(self.next(), bound - candidate) < count - chosen.len() {
                chosen.push(candidate);
            }
            candidate += 1;
        }
        chosen
    }
}
