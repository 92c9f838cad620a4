//! Finished pictures and animations.

/// Rows of sRGB pixels with straight alpha, from the top.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    width: u32,
    height: u32,
    pixels: Vec<[u8; 4]>,
}

impl Picture {
    /// A picture with the colour that `colour` gives for each column and row.
    pub fn from_fn(width: u32, height: u32, mut colour: impl FnMut(i32, i32) -> [u8; 4]) -> Self {
        let mut pixels = Vec::with_capacity(width as usize * height as usize);
        for y in 0..height as i32 {
            pixels.extend((0..width as i32).map(|x| colour(x, y)));
        }
        Self { width, height, pixels }
    }

    /// A transparent picture.
    pub fn clear(width: u32, height: u32) -> Self {
        Self::from_fn(width, height, |_, _| [0; 4])
    }

    /// Its columns.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// Its rows.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Four bytes a pixel.
    pub fn rgba(&self) -> &[u8] {
        self.pixels.as_flattened()
    }

    /// Four bytes a pixel.
    pub fn into_rgba(self) -> Vec<u8> {
        self.pixels.into_flattened()
    }

    /// One pixel; transparent outside the picture.
    pub fn pixel(&self, x: i32, y: i32) -> [u8; 4] {
        self.index(x, y).map_or([0; 4], |index| self.pixels[index])
    }

    /// Lays `other` over this picture, with its top left at a column and row.
    pub fn draw(&mut self, other: &Self, left: i32, top: i32) {
        for y in 0..other.height as i32 {
            for x in 0..other.width as i32 {
                if let Some(index) = self.index(left + x, top + y) {
                    self.pixels[index] = over(other.pixel(x, y), self.pixels[index]);
                }
            }
        }
    }

    fn index(&self, x: i32, y: i32) -> Option<usize> {
        ((x as u32) < self.width && (y as u32) < self.height)
            .then(|| y as usize * self.width as usize + x as usize)
    }
}

/// One pixel blended over another.
fn over(top: [u8; 4], under: [u8; 4]) -> [u8; 4] {
    match top[3] {
        0 => under,
        255 => top,
        alpha => {
            let (above, below) = (alpha as u32, under[3] as u32 * (255 - alpha as u32) / 255);
            let mix =
                |i: usize| (top[i] as u32 * above + under[i] as u32 * below) / (above + below);
            [mix(0), mix(1), mix(2), above + below].map(|value| value as u8)
        }
    }
}

/// Frames of one size, and how to play them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Animation {
    /// At least one frame.
    pub frames: Vec<Picture>,
    /// Frames a second; at least 1.
    pub fps: u32,
    /// Whether it starts again, or else stays on its last frame.
    pub looping: bool,
}

impl Animation {
    /// The frames side by side.
    pub fn strip(&self) -> Picture {
        let (width, height) = self.frames.first().map_or((0, 0), |f| (f.width, f.height));
        Picture::from_fn(width * self.frames.len() as u32, height, |x, y| {
            self.frames[x as usize / width as usize].pixel(x % width as i32, y)
        })
    }
}
