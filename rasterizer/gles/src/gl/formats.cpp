#include "gl/formats.hpp"

#include <algorithm>

#include "core/format.hpp"

namespace rastrum::gles {
namespace {

// clang-format off
#define N RASTRUM_NAMED
constexpr Named pixel_formats[]{
    N(GL_RGBA), N(GL_RGB), N(GL_LUMINANCE_ALPHA), N(GL_LUMINANCE), N(GL_ALPHA), N(GL_BGRA_EXT),
    N(GL_RG_EXT), N(GL_RED_EXT), N(GL_SRGB_ALPHA_EXT), N(GL_SRGB_EXT), N(GL_DEPTH_COMPONENT),
    N(GL_DEPTH_STENCIL_OES)};
constexpr Channels pixel_channels[]{
    Channels::rgba, Channels::rgb, Channels::luminance_alpha, Channels::luminance, Channels::alpha,
    Channels::bgra, Channels::red_green, Channels::red, Channels::rgba, Channels::rgb, Channels::red,
    Channels::red};

constexpr Enumeration<Packing, 11> pixel_types{{
    N(GL_UNSIGNED_BYTE), N(GL_UNSIGNED_SHORT), N(GL_UNSIGNED_INT), N(GL_HALF_FLOAT_OES), N(GL_FLOAT),
    N(GL_UNSIGNED_SHORT_5_6_5), N(GL_UNSIGNED_SHORT_4_4_4_4), N(GL_UNSIGNED_SHORT_5_5_5_1),
    N(GL_UNSIGNED_SHORT_4_4_4_4_REV_EXT), N(GL_UNSIGNED_SHORT_1_5_5_5_REV_EXT),
    N(GL_UNSIGNED_INT_24_8_OES)}};

constexpr int both_roles = depth_role | stencil_role;

constexpr ImageFormat texture_formats[]{
    {N(GL_RGBA),              N(GL_UNSIGNED_BYTE),          Format::rgba8,             color_role},
    {N(GL_RGBA),              N(GL_UNSIGNED_SHORT_4_4_4_4), Format::rgba8,             color_role},
    {N(GL_RGBA),              N(GL_UNSIGNED_SHORT_5_5_5_1), Format::rgba8,             color_role},
    {N(GL_RGBA),              N(GL_HALF_FLOAT_OES),         Format::rgba16f,           color_role},
    {N(GL_RGBA),              N(GL_FLOAT),                  Format::rgba32f,           no_role},
    {N(GL_RGB),               N(GL_UNSIGNED_BYTE),          Format::rgb8,              color_role},
    {N(GL_RGB),               N(GL_UNSIGNED_SHORT_5_6_5),   Format::rgb8,              color_role},
    {N(GL_RGB),               N(GL_HALF_FLOAT_OES),         Format::rgb16f,            color_role},
    {N(GL_RGB),               N(GL_FLOAT),                  Format::rgba32f,           no_role},
    {N(GL_RG_EXT),            N(GL_UNSIGNED_BYTE),          Format::rg8,               color_role},
    {N(GL_RG_EXT),            N(GL_HALF_FLOAT_OES),         Format::rg16f,             color_role},
    {N(GL_RG_EXT),            N(GL_FLOAT),                  Format::rg32f,             color_role},
    {N(GL_RED_EXT),           N(GL_UNSIGNED_BYTE),          Format::r8,                color_role},
    {N(GL_RED_EXT),           N(GL_HALF_FLOAT_OES),         Format::r16f,              color_role},
    {N(GL_RED_EXT),           N(GL_FLOAT),                  Format::r32f,              color_role},
    {N(GL_LUMINANCE_ALPHA),   N(GL_UNSIGNED_BYTE),          Format::luminance8_alpha8, no_role},
    {N(GL_LUMINANCE_ALPHA),   N(GL_HALF_FLOAT_OES),         Format::rgba16f,           no_role},
    {N(GL_LUMINANCE_ALPHA),   N(GL_FLOAT),                  Format::rgba32f,           no_role},
    {N(GL_LUMINANCE),         N(GL_UNSIGNED_BYTE),          Format::luminance8,        no_role},
    {N(GL_LUMINANCE),         N(GL_HALF_FLOAT_OES),         Format::rgb16f,            no_role},
    {N(GL_LUMINANCE),         N(GL_FLOAT),                  Format::rgba32f,           no_role},
    {N(GL_ALPHA),             N(GL_UNSIGNED_BYTE),          Format::alpha8,            no_role},
    {N(GL_ALPHA),             N(GL_HALF_FLOAT_OES),         Format::rgba16f,           no_role},
    {N(GL_ALPHA),             N(GL_FLOAT),                  Format::rgba32f,           no_role},
    {N(GL_BGRA_EXT),          N(GL_UNSIGNED_BYTE),          Format::rgba8,             color_role},
    {N(GL_SRGB_ALPHA_EXT),    N(GL_UNSIGNED_BYTE),          Format::srgb8_alpha8,      color_role},
    {N(GL_SRGB_EXT),          N(GL_UNSIGNED_BYTE),          Format::srgb8_alpha8,      no_role},
    {N(GL_DEPTH_COMPONENT),   N(GL_UNSIGNED_SHORT),         Format::depth16,           depth_role},
    {N(GL_DEPTH_COMPONENT),   N(GL_UNSIGNED_INT),           Format::depth24,           depth_role},
    {N(GL_DEPTH_STENCIL_OES), N(GL_UNSIGNED_INT_24_8_OES),  Format::depth24_stencil8,  both_roles}};

constexpr ImageFormat etc1_format{N(GL_ETC1_RGB8_OES), {}, Format::rgb8, no_role};

constexpr ImageFormat renderbuffer_formats[]{
    {N(GL_RGBA4),                 {}, Format::rgba8,            color_role},
    {N(GL_RGB5_A1),               {}, Format::rgba8,            color_role},
    {N(GL_RGB565),                {}, Format::rgb8,             color_role},
    {N(GL_RGBA8_OES),             {}, Format::rgba8,            color_role},
    {N(GL_RGB8_OES),              {}, Format::rgb8,             color_role},
    {N(GL_RG8_EXT),               {}, Format::rg8,              color_role},
    {N(GL_R8_EXT),                {}, Format::r8,               color_role},
    {N(GL_BGRA_EXT),              {}, Format::rgba8,            color_role},
    {N(GL_BGRA8_EXT),             {}, Format::rgba8,            color_role},
    {N(GL_SRGB8_ALPHA8_EXT),      {}, Format::srgb8_alpha8,     color_role},
    {N(GL_RGBA16F_EXT),           {}, Format::rgba16f,          color_role},
    {N(GL_RGB16F_EXT),            {}, Format::rgb16f,           color_role},
    {N(GL_RG16F_EXT),             {}, Format::rg16f,            color_role},
    {N(GL_R16F_EXT),              {}, Format::r16f,             color_role},
    {N(GL_DEPTH_COMPONENT16),     {}, Format::depth16,          depth_role},
    {N(GL_DEPTH_COMPONENT24_OES), {}, Format::depth24,          depth_role},
    {N(GL_STENCIL_INDEX8),        {}, Format::depth24_stencil8, stencil_role},
    {N(GL_DEPTH24_STENCIL8_OES),  {}, Format::depth24_stencil8, both_roles}};
#undef N
// clang-format on

}  // namespace

TexelLayout layout_of(GLenum format, GLenum type) {
    return {pixel_channels[place_among(pixel_formats, "format", format)],
            pixel_types.parse("type", type)};
}

GLenum unsized(GLenum internal_format, GLenum type) {
    if (type != GL_UNSIGNED_BYTE) return internal_format;
    switch (internal_format) {
        case GL_R8_EXT: return GL_RED_EXT;
        case GL_RG8_EXT: return GL_RG_EXT;
        case GL_BGRA8_EXT: return GL_BGRA_EXT;
        default: return internal_format;
    }
}

std::string_view check_internal_format(GLenum format) {
    return pixel_formats[place_among(pixel_formats, "internalformat", format, GL_INVALID_VALUE)]
        .name;
}

const ImageFormat& texture_format(GLenum format, GLenum type) {
    const TexelLayout layout = layout_of(format, type);
    std::string types;
    for (const ImageFormat& row : texture_formats) {
        if (row.format.value != format) continue;
        if (row.type.value == type) return row;
        types.append(types.empty() ? "" : " or ").append(row.type.name);
    }
    refuse(GL_INVALID_OPERATION, {"type is ", pixel_types[layout.packing].name, "; with ",
                                  check_internal_format(format), " it must be ", types});
}

const ImageFormat& compressed_format(std::string_view argument, GLenum format) {
    require_one_of(argument, format, {etc1_format.format});
    return etc1_format;
}

const ImageFormat& renderbuffer_format(GLenum internal_format) {
    std::array<Named, std::size(renderbuffer_formats)> names{};
    std::ranges::transform(renderbuffer_formats, names.begin(), &ImageFormat::format);
    return renderbuffer_formats[place_among(names, "internalformat", internal_format)];
}

bool is_compressed(const ImageFormat& format) { return &format == &etc1_format; }
bool is_srgb(const ImageFormat& format) { return format.storage == Format::srgb8_alpha8; }
bool is_float(Format storage) { return detail::info_of(storage).words() > 1; }

TexelLayout exact_layout(Format storage) {
    if (detail::info_of(storage).is_depth()) return {Channels::red, Packing::bits_24_8};
    return {Channels::rgba, is_float(storage) ? Packing::float32 : Packing::unorm8};
}

std::vector<std::byte> exact_texels(const Surface& surface) {
    const TexelLayout layout = exact_layout(surface.format());
    std::vector<std::byte> texels(layout.byte_size(surface.width(), surface.height()));
    surface.read_texels(texels, layout);
    return texels;
}

void reserve(const Surface& surface) { surface.write_texels({}, {}, Rect{}); }

glm::ivec4 color_bits(Format storage) {
    const detail::FormatInfo& info = detail::info_of(storage);
    const int bits = info.is_8_bit() ? 8 : info.encoding == detail::Encoding::float16 ? 16 : 32;
    return glm::ivec4(info.drawn.red, info.drawn.green, info.drawn.blue, info.drawn.alpha) * bits;
}

int depth_bits(Format storage) {
    return storage == Format::depth16 ? 16 : storage == Format::depth32f ? 32 : 24;
}

std::array<Named, 2> own_read_format(Format storage) {
    if (storage == Format::srgb8_alpha8) storage = Format::rgba8;
    const auto* const row = std::ranges::find(texture_formats, storage, &ImageFormat::storage);
    return {row->format, row->type};
}

std::size_t PixelStore::arrange(TexelLayout& layout, int width) const {
    // Far past any memory, and small enough that no sum of offsets overflows.
    constexpr std::size_t largest_offset = std::size_t{1} << 46;
    const std::size_t row = layout.byte_size(row_length > 0 ? row_length : width, 1);
    layout.row_stride = (row + alignment - 1) / alignment * alignment;
    if (skip_rows > 0 && layout.row_stride > largest_offset / skip_rows) {
        refuse(GL_INVALID_OPERATION, {"glPixelStorei has it skip ", skip_rows, " rows of ",
                                      layout.row_stride, " bytes, which no memory holds"});
    }
    return skip_rows * layout.row_stride + layout.byte_size(skip_pixels, 1);
}

}  // namespace rastrum::gles
