// GIF, with all of its frames.

#include <algorithm>
#include <utility>

#include "formats/animation.hpp"
#include "formats/pixels.hpp"

namespace rastrum::formats {
namespace {

constexpr int gif_has_palette = 0x80;
constexpr int gif_interlaced = 0x40;
constexpr int gif_no_index = -1;

std::string_view take_gif_palette(ByteReader& reader, int flags) {
    return reader.take((flags & gif_has_palette) != 0 ? 6 << (flags & 7) : 0);
}

/// A chain of blocks, with their lengths and the empty one that ends it.
std::string_view take_gif_blocks(ByteReader& reader) {
    const std::string_view start = reader.rest();
    while (const int size = reader.byte()) reader.skip(size);
    return start.substr(0, start.size() - reader.rest().size());
}

/// The first `count` indices that a frame's LZW codes stand for.
std::string unpacked_gif_indices(ByteReader blocks, int index_bits, std::size_t count) {
    constexpr std::size_t most_codes = 4096;
    if (index_bits < 1 || index_bits > 11) throw damaged("a frame's code size is wrong");
    const std::uint32_t clear_code = 1U << index_bits;
    const std::uint32_t first_phrase = clear_code + 2;
    // A phrase is what an earlier code gave and one index more, so it lies in the output.
    std::vector<std::pair<std::size_t, std::size_t>> phrases;
    std::string indices;
    std::uint32_t bits = 0;
    int bit_count = 0;
    int left_in_block = 0;
    while (indices.size() < count) {
        const std::size_t highest = first_phrase + phrases.size() - 1;
        const int width = std::max(static_cast<int>(std::bit_width(highest)), index_bits + 1);
        for (; bit_count < width; bit_count += 8, --left_in_block) {
            if (left_in_block == 0) left_in_block = blocks.byte();
            bits |= blocks.number(1) << bit_count;
        }
        const std::uint32_t code = bits & ((1U << width) - 1);
        bits >>= width;
        bit_count -= width;
        if (code == clear_code) {
            phrases.clear();
            continue;
        }
        if (code == clear_code + 1) throw damaged("a frame is too short");
        if (code > highest) throw damaged("a frame has an unknown code");

        const std::size_t start = indices.size();
        if (code < clear_code) {
            indices += static_cast<char>(code);
        } else {
            const auto [from, length] = phrases[code - first_phrase];
            for (std::size_t i = from; i < from + length; ++i) indices += indices[i];
        }
        if (highest + 1 < most_codes) phrases.emplace_back(start, indices.size() - start + 1);
    }
    return indices;
}

struct GifFrame {
    Size size;
    bool interlaced = false;
    std::string_view palette;
    int transparent = gif_no_index;
    int index_bits = 0;
    std::string_view codes;

    Picture operator()() const {
        const std::string indices = unpacked_gif_indices({codes, std::endian::little, "a frame"},
                                                         index_bits, size.pixels());
        const std::vector<Rgba8> colors = rgb_palette(palette);
        Picture picture = blank_picture(size, false);
        std::size_t next = 0;
        const auto fill_rows = [&](int first, int step) {
            for (int row = first; row < size.height; row += step) {
                for (int column = 0; column < size.width; ++column) {
                    const std::uint8_t index = indices[next++];
                    if (index != transparent) {
                        picture.image.at(column, row) = palette_color(colors, index);
                    }
                }
            }
        };
        fill_rows(0, interlaced ? 8 : 1);
        for (int step = 8; interlaced && step > 1; step /= 2) fill_rows(step / 2, step);
        return picture;
    }
};

class GifReader {
public:
    explicit GifReader(std::string_view file) : reader_{file, std::endian::little} {
        const int flags = reader_.skip(10).byte();
        background_index_ = reader_.byte();
        palette_ = take_gif_palette(reader_.skip(1), flags);
    }

    PictureFile read(Size size) {
        try {
            while (read_block()) {
            }
        } catch (const Error& error) {
            // The frames so far are sound, and the caller may want no others.
            patches_.push_back(
                {.region = {}, .decode = [error]() -> Picture { throw Error{error}; }});
        }
        if (patches_.empty()) throw damaged("it has no frame");
        animate(result_, size, std::move(patches_), background_);
        return std::move(result_);
    }

private:
    bool read_block() {
        if (reader_.rest().empty() && !patches_.empty()) return false;  // only the trailer is lost
        switch (reader_.byte()) {
            case ';': return false;
            case '!': read_extension(); return true;
            case ',': read_frame(); return true;
            case 0: return true;  // some writers pad between blocks
            default: throw damaged("unknown block");
        }
    }

    void read_extension() {
        constexpr int frame_control = 0xF9;
        const int label = reader_.byte();
        ByteReader fields{take_gif_blocks(reader_), std::endian::little, "an extension"};
        if (label == frame_control) {
            const int flags = fields.skip(1).byte();
            const int disposal = flags >> 2 & 7;
            if (disposal == 2) next_.disposal = Patch::Disposal::clear;
            if (disposal == 3) next_.disposal = Patch::Disposal::restore;
            next_.seconds = fields.word() / 100.0;
            transparent_ = (flags & 1) != 0 ? fields.byte() : gif_no_index;
        } else if (fields.rest().starts_with("\x0BNETSCAPE2.0\x03\x01")) {
            const int repeats = fields.skip(14).word();
            result_.plays = repeats == 0 ? 0 : repeats + 1;
        }
    }

    void read_frame() {
        GifFrame frame;
        next_.region = {reader_.word(), reader_.word(), reader_.word(), reader_.word()};
        frame.size = {next_.region.width, next_.region.height};
        const int flags = reader_.byte();
        frame.interlaced = (flags & gif_interlaced) != 0;
        frame.palette = take_gif_palette(reader_, flags);
        if (frame.palette.empty()) frame.palette = palette_;
        frame.transparent = std::exchange(transparent_, gif_no_index);
        frame.index_bits = reader_.byte();
        frame.codes = take_gif_blocks(reader_);

        // Around an opaque first frame. Index 0 is what writers put for no background.
        if (patches_.empty() && background_index_ != 0 && frame.transparent == gif_no_index) {
            const std::vector<Rgba8> colors = rgb_palette(palette_);
            if (background_index_ < std::ssize(colors)) background_ = colors[background_index_];
        }
        next_.blends = true;
        next_.decode = frame;
        patches_.push_back(std::exchange(next_, {}));
    }

    ByteReader reader_;
    std::string_view palette_;
    int background_index_ = 0;
    Rgba8 background_;
    Patch next_;
    int transparent_ = gif_no_index;  ///< of the next frame
    std::vector<Patch> patches_;
    PictureFile result_;
};

}  // namespace

Size gif_size(std::string_view start) {
    ByteReader header{start, std::endian::little};
    return {header.skip(6).word(), header.word()};
}

PictureFile read_gif(std::string_view file) { return GifReader{file}.read(gif_size(file)); }

}  // namespace rastrum::formats
