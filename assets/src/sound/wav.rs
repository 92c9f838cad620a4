//! Writing samples as a WAV file.

use std::io::Cursor;

use hound::{SampleFormat, WavSpec, WavWriter};

use super::RATE;

const SPEC: WavSpec = WavSpec {
    channels: 2,
    sample_rate: RATE,
    bits_per_sample: 16,
    sample_format: SampleFormat::Int,
};

/// The WAV file of interleaved stereo samples.
pub(super) fn wav(samples: &[i16]) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    write(samples, &mut file).expect("samples come in pairs, and writing to memory cannot fail");
    file.into_inner()
}

fn write(samples: &[i16], file: &mut Cursor<Vec<u8>>) -> hound::Result<()> {
    let mut writer = WavWriter::new(file, SPEC)?;
    let mut block = writer.get_i16_writer(samples.len() as u32);
    for &sample in samples {
        block.write_sample(sample);
    }
    block.flush()?;
    writer.finalize()
}
