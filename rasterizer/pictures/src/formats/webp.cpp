// WebP. The chunks are read here, and libwebp decodes each frame.

#include <new>

#include "formats/animation.hpp"
#include "formats/metadata.hpp"
#include "formats/pixels.hpp"

#ifdef RASTRUM_HAS_WEBP
#include <webp/decode.h>
#endif

namespace rastrum::formats {
namespace {

constexpr std::size_t riff_header_size = 12;

#ifdef RASTRUM_HAS_WEBP
Picture decode_with_libwebp(std::string_view data, Size size) {
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(data.data());
    WebPDecoderConfig config;
    if (WebPInitDecoderConfig(&config) == 0) throw Error{"libwebp is of another version"};
    if (WebPGetFeatures(bytes, data.size(), &config.input) != VP8_STATUS_OK ||
        config.input.width != size.width || config.input.height != size.height) {
        throw damaged("a frame's header is wrong");
    }
    Picture picture = blank_picture(size, false);
    config.output.colorspace = MODE_RGBA;
    config.output.is_external_memory = 1;
    config.output.u.RGBA = {&picture.image.pixels()[0].r, 4 * size.width, 4 * size.pixels()};
    const VP8StatusCode status = WebPDecode(bytes, data.size(), &config);
    if (status == VP8_STATUS_OUT_OF_MEMORY) throw std::bad_alloc{};
    if (status != VP8_STATUS_OK) throw damaged("its pixels cannot be unpacked");
    return picture;
}
#else
Picture decode_with_libwebp(std::string_view, Size) {
    throw Error{"the file is a WebP image, and Rastrum was built without libwebp-dev"};
}
#endif

int webp_side(ByteReader& fields) { return static_cast<int>(fields.number(3)) + 1; }

Patch webp_patch(ByteReader fields) {
    Patch patch;
    patch.region.column = 2 * static_cast<int>(fields.number(3));
    patch.region.row = 2 * static_cast<int>(fields.number(3));
    const Size size{webp_side(fields), webp_side(fields)};
    patch.region.width = size.width;
    patch.region.height = size.height;
    patch.seconds = fields.number(3) / 1000.0;
    const int flags = fields.byte();
    patch.blends = (flags & 2) == 0;
    if ((flags & 1) != 0) patch.disposal = Patch::Disposal::clear;
    patch.decode = [data = fields.rest(), size] { return decode_with_libwebp(data, size); };
    return patch;
}

}  // namespace

Size webp_size(std::string_view start) {
    constexpr int side_mask = (1 << 14) - 1;
    ByteReader reader{start, std::endian::little};
    const std::string_view type = reader.skip(riff_header_size).take(4);
    reader.skip(4);
    if (type == "VP8X") return {webp_side(reader.skip(4)), webp_side(reader)};
    if (type == "VP8 ") return {reader.skip(6).word() & side_mask, reader.word() & side_mask};
    if (type != "VP8L") throw damaged("it does not begin with a header");
    const std::uint32_t sides = reader.skip(1).number(4);
    return {static_cast<int>(sides & side_mask) + 1, static_cast<int>(sides >> 14 & side_mask) + 1};
}

PictureFile read_webp(std::string_view file) {
    ByteReader riff{file, std::endian::little};
    ByteReader chunks{riff.take(riff.skip(4).number(4)), std::endian::little, "a chunk"};
    chunks.skip(4);

    PictureFile result;
    std::vector<Patch> patches;
    while (chunks.rest().size() >= 8) {
        const std::string_view type = chunks.take(4);
        const std::string_view data = chunks.take(chunks.number(4));
        if (data.size() % 2 == 1 && !chunks.rest().empty()) chunks.skip(1);

        const ByteReader fields{data, std::endian::little, "a chunk"};
        if (type == "EXIF") result.orientation = exif_orientation(data);
        if (type == "ICCP") result.color_space = icc_color_space(data);
        if (type == "ANIM") result.plays = fields.number_at(4, 2);
        if (type == "ANMF") patches.push_back(webp_patch(fields));
    }
    if (patches.empty()) {
        result.first = decode_with_libwebp(file, webp_size(file));
    } else {
        patches[0].blends = false;  // which keeps the color of transparent pixels
        animate(result, webp_size(file), std::move(patches));
    }
    return result;
}

}  // namespace rastrum::formats
