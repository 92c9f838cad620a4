//! Pictures of a map, a pixel a cell.

use image::RgbImage;
use keyhollow_terrain::Map;

use super::colour;

/// The map as a PNG file.
pub fn png(map: &Map) -> Vec<u8> {
    let pixels: Vec<u8> = map.rows().flatten().flat_map(|&flag| colour(flag)).collect();
    let picture = RgbImage::from_raw(map.width() as u32, map.height() as u32, pixels);
    crate::png(&picture.expect("there is a pixel for each cell"))
}

/// The map as an uncompressed 24-bit BMP file.
pub fn bmp(map: &Map) -> Vec<u8> {
    const FILE_HEADER: u32 = 14;
    const INFO_HEADER: u32 = 40;
    const ONE_PLANE_OF_24_BITS: u32 = 1 | 24 << 16;
    const PIXELS_A_METRE: u32 = 2835;
    let (width, height) = (map.width() as u32, map.height() as u32);
    let stride = (3 * width).next_multiple_of(4);
    let (start, size) = (FILE_HEADER + INFO_HEADER, stride * height);

    let mut file = b"BM".to_vec();
    let file_header = [start + size, 0, start];
    let shape = [INFO_HEADER, width, height, ONE_PLANE_OF_24_BITS];
    // No compression, and no palette.
    let storage = [0, size, PIXELS_A_METRE, PIXELS_A_METRE, 0, 0];
    file.extend(file_header.into_iter().chain(shape).chain(storage).flat_map(u32::to_le_bytes));
    for row in map.rows().rev() {
        let end = file.len() + stride as usize;
        file.extend(row.iter().flat_map(|&flag| colour(flag).into_iter().rev()));
        file.resize(end, 0);
    }
    file
}

#[cfg(test)]
mod tests {
    use keyhollow_terrain::Flag;

    use super::super::tests::sample;
    use super::*;

    #[test]
    fn a_png_has_a_pixel_for_each_cell() {
        let picture = image::load_from_memory(&png(&sample())).unwrap().into_rgb8();
        assert_eq!(picture.dimensions(), (3, 2));
        assert_eq!(picture[(2, 0)].0, colour(Flag::WATER));
        assert_eq!(picture[(0, 1)].0, colour(Flag::DIRT));
    }

    #[test]
    fn a_bmp_is_bottom_up_blue_first_and_padded() {
        let file = bmp(&sample());
        let number = |at: usize| u32::from_le_bytes(file[at..at + 4].try_into().unwrap());
        assert_eq!((&file[..2], file.len()), (&b"BM"[..], 78));
        assert_eq!([2, 10, 14, 18, 22, 34].map(number), [78, 54, 40, 3, 2, 24]);
        assert_eq!(file[26..34], [1, 0, 24, 0, 0, 0, 0, 0]);
        assert_eq!(file[54..57], [56, 88, 128]);
        assert_eq!(file[72..], [204, 100, 44, 0, 0, 0]);
    }
}
