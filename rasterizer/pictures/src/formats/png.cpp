// PNG and APNG. The chunks are checked here, and stb_image unpacks each frame.

#include <internal/checksum.hpp>
#include <internal/number_text.hpp>

#include <charconv>
#include <cstdlib>
#include <map>
#include <memory>

#include "formats/animation.hpp"
#include "formats/metadata.hpp"
#include "formats/pixels.hpp"
#include "formats/stb.hpp"

namespace rastrum::formats {
namespace {

constexpr std::string_view png_signature = "\x89PNG\r\n\x1A\n";
enum PngColorType { png_gray = 0, png_rgb = 2, png_indexed = 3, png_gray_alpha = 4, png_rgba = 6 };

struct PngFrame {
    std::string_view control;  ///< its fcTL chunk; a still picture has none
    std::vector<std::string_view> data = {};
};

struct PngChunks {
    std::map<std::string_view, std::string_view> by_type;  ///< the first of each
    std::vector<PngFrame> frames{1};
    std::string exif_as_text;

    [[nodiscard]] bool has(std::string_view type) const { return by_type.contains(type); }
    [[nodiscard]] std::string_view operator[](std::string_view type) const {
        return has(type) ? by_type.at(type) : std::string_view{};
    }
};

ByteReader png_fields(std::string_view chunk) { return {chunk, std::endian::big, "a chunk"}; }

void add_png_chunk(PngChunks& chunks, std::string_view type, std::string_view data) {
    const bool animated = chunks.has("acTL");
    if (type == "IDAT") {
        chunks.frames.front().data.push_back(data);
    } else if (type == "fdAT" && animated) {
        chunks.frames.back().data.push_back(png_fields(data).skip(4).rest());
    } else if (type == "fcTL" && animated) {
        if (!chunks.frames.back().data.empty()) chunks.frames.emplace_back();
        chunks.frames.back().control = data;
    } else if (data.starts_with("Raw profile type exif") ||
               data.starts_with("Raw profile type APP1")) {
        chunks.exif_as_text = type == "zTXt"
                                  ? inflated(data.substr(std::min<std::size_t>(23, data.size())))
                                  : std::string{data};
    } else {
        chunks.by_type.emplace(type, data);
    }
}

PngChunks png_chunks(std::string_view file) {
    ByteReader reader{file, std::endian::big};
    reader.skip(png_signature.size());
    PngChunks chunks;
    while (!chunks.has("IEND")) {
        const std::string_view chunk = reader.take(std::size_t{4} + reader.number(4));
        const std::string_view type = chunk.substr(0, 4);
        const bool intact = reader.number(4) == crc32(chunk);
        const bool holds_pixels = type == "IHDR" || type == "PLTE" || type == "tRNS" ||
                                  type == "IDAT" || type == "fdAT" || type == "fcTL";
        if (holds_pixels && !intact) {
            throw damaged("the checksum of its " + std::string{type} + " chunk is wrong");
        }
        const bool may_be_skipped = (type[0] & 0x20) != 0 || type == "IEND" || type == "CgBI";
        if (!holds_pixels && !may_be_skipped) throw damaged("unknown chunk");
        add_png_chunk(chunks, type, chunk.substr(4));
    }
    return chunks;
}

std::string big_endian_bytes(std::size_t number) {
    return {static_cast<char>(number >> 24), static_cast<char>(number >> 16),
            static_cast<char>(number >> 8), static_cast<char>(number)};
}

/// With this one, stb_image returns the indices, which it would not check.
std::string identity_palette() {
    std::string palette;
    for (int index = 0; index < 256; ++index) palette.append(3, static_cast<char>(index));
    return palette;
}

/// A still PNG of one frame, with nothing that stb_image would misread. It checks no checksums.
std::string plain_png(const PngChunks& chunks, const PngFrame& frame, Size size, int color_type) {
    std::string file{png_signature};
    const auto add = [&](std::string_view type, std::string_view data) {
        file.append(big_endian_bytes(data.size())).append(type).append(data).append(4, '\0');
    };
    if (chunks.has("CgBI")) add("CgBI", chunks["CgBI"]);
    add("IHDR", big_endian_bytes(size.width) + big_endian_bytes(size.height) +
                    std::string{chunks["IHDR"].substr(8)});
    if (color_type == png_indexed) add("PLTE", identity_palette());
    if (color_type <= png_rgb && chunks.has("tRNS")) add("tRNS", chunks["tRNS"]);
    for (const std::string_view data : frame.data) {
        if (!data.empty()) add("IDAT", data);
    }
    add("IEND", "");
    return file;
}

void apply_png_palette(const PngChunks& chunks, Image& image) {
    std::vector<Rgba8> palette = rgb_palette(chunks["PLTE"]);
    const std::string_view alphas = chunks["tRNS"].substr(0, palette.size());
    for (std::size_t i = 0; i < alphas.size(); ++i) palette[i].a = alphas[i];
    for (Rgba8& pixel : image.pixels()) pixel = palette_color(palette, pixel.r);
}

Picture decode_png_frame(const PngChunks& chunks, const PngFrame& frame, Size size) {
    ByteReader header = png_fields(chunks["IHDR"]);
    const int bits = header.skip(8).byte();
    const int color_type = header.byte();
    const bool single_sample = color_type == png_gray || color_type == png_indexed;
    const bool known_type = single_sample || color_type == png_rgb ||
                            color_type == png_gray_alpha || color_type == png_rgba;
    if (!known_type || !std::has_single_bit(static_cast<unsigned>(bits)) ||
        bits < (single_sample ? 1 : 8) || bits > (color_type == png_indexed ? 8 : 16)) {
        throw damaged("PNG has no color type " + std::to_string(color_type) + " of " +
                      std::to_string(bits) + " bits");
    }
    if (frame.data.empty()) throw damaged("it has no pixel data");

    Picture picture = decode_with_stb(plain_png(chunks, frame, size, color_type), bits == 16);
    if (color_type == png_indexed) {
        apply_png_palette(chunks, picture.image);
    } else if (chunks.has("CgBI")) {  // Xcode stores blue first, and multiplies by alpha
        for (Rgba8& pixel : picture.image.pixels()) std::swap(pixel.r, pixel.b);
        divide_by_alpha(picture.image);
    }
    return picture;
}

Patch png_patch(std::string_view control, Size whole) {
    // The picture for viewers that cannot animate need not be a part of the animation.
    if (control.empty()) {
        return {{0, 0, whole.width, whole.height}, 0, false, Patch::Disposal::clear};
    }
    ByteReader fields = png_fields(control).skip(4);
    Patch patch;
    for (int* side :
         {&patch.region.width, &patch.region.height, &patch.region.column, &patch.region.row}) {
        *side = stated_side(fields.number(4));
    }
    const double ticks = fields.word();
    const int ticks_per_second = fields.word();
    patch.seconds = ticks / (ticks_per_second == 0 ? 100 : ticks_per_second);
    patch.disposal = static_cast<Patch::Disposal>(fields.byte() % 3);
    patch.blends = fields.byte() == 1;
    return patch;
}

/// Before PNG had a chunk for EXIF, ImageMagick and GIMP wrote it as a name, a length and lines of
/// hexadecimal digits.
int png_orientation(const PngChunks& chunks) {
    if (chunks.has("eXIf")) return exif_orientation(chunks["eXIf"]);
    const std::string& text = chunks.exif_as_text;
    std::string exif;
    std::size_t next =
        text.find('\n', text.find_first_of("0123456789", text.find('\n', text.find('\n') + 1)));
    for (; (next = text.find_first_not_of('\n', next)) < text.size() - 1; next += 2) {
        int byte = 0;
        std::from_chars(&text[next], &text[next] + 2, byte, 16);
        exif += static_cast<char>(byte);
    }
    return exif_orientation(exif);
}

/// Whether a gAMA or cHRM chunk is absent, or has sRGB's numbers.
bool states_srgb(std::string_view chunk, std::initializer_list<std::int64_t> numbers) {
    if (chunk.size() != 4 * numbers.size()) return true;  // viewers skip a malformed one
    ByteReader fields = png_fields(chunk);
    for (const std::int64_t number : numbers) {
        if (std::abs(fields.number(4) - number) > 10) return false;
    }
    return true;
}

/// The chunks are tried in the standard's order of precedence.
std::string png_color_space(const PngChunks& chunks) {
    if (chunks.has("cICP")) {
        std::string codes = "cICP";
        for (const std::uint8_t code : chunks["cICP"].substr(0, 4)) {
            codes.append(" ").append(std::to_string(code));
        }
        return codes == "cICP 1 13 0 1" ? "" : codes;
    }
    if (const std::string_view chunk = chunks["iCCP"]; !chunk.empty()) {
        const std::string_view packed = chunk.substr(std::min(chunk.find('\0') + 2, chunk.size()));
        const std::string profile = inflated(packed);
        return icc_color_space(profile.empty() ? packed : profile);
    }
    if (chunks.has("sRGB")) return {};
    std::string text;
    if (!states_srgb(chunks["gAMA"], {45455})) {
        text =
            "gamma " + exact_text(static_cast<float>(png_fields(chunks["gAMA"]).number(4) / 1e5));
    }
    if (!states_srgb(chunks["cHRM"], {31270, 32900, 64000, 33000, 30000, 60000, 15000, 6000})) {
        text +=
            (text.empty() ? "primaries of " : " and primaries of ") + fingerprint(chunks["cHRM"]);
    }
    return text;
}

}  // namespace

Size png_size(std::string_view start) {
    ByteReader reader{start, std::endian::big};
    if (reader.take(png_signature.size()) != png_signature) {
        throw damaged("its signature has changed, as when a file is copied as text");
    }
    if (reader.rest().substr(0, 8).ends_with("CgBI")) {
        reader.skip(std::size_t{12} + reader.number_at(0, 4));
    }
    if (reader.skip(4).take(4) != "IHDR") throw damaged("it does not begin with a header");
    return {stated_side(reader.number(4)), stated_side(reader.number(4))};
}

PictureFile read_png(std::string_view file) {
    const Size size = png_size(file);
    const auto chunks = std::make_shared<const PngChunks>(png_chunks(file));
    PictureFile result;
    result.color_space = png_color_space(*chunks);
    result.orientation = png_orientation(*chunks);
    if (chunks->frames.size() == 1) {
        result.first = decode_png_frame(*chunks, chunks->frames[0], size);
        return result;
    }

    std::vector<Patch> patches;
    for (const PngFrame& frame : chunks->frames) {
        Patch& patch = patches.emplace_back(png_patch(frame.control, size));
        patch.decode = [chunks, &frame, part = Size{patch.region.width, patch.region.height}] {
            return decode_png_frame(*chunks, frame, part);
        };
    }
    patches[0].blends = false;  // which keeps the color of transparent pixels
    result.plays = png_fields((*chunks)["acTL"]).number_at(4, 4);
    animate(result, size, std::move(patches));
    return result;
}

}  // namespace rastrum::formats
