// Pixels on their way into textures, out of the framebuffer, and from one to the other.

#include <limits>

#include "gl/context.hpp"

using namespace rastrum;
using namespace rastrum::gles;

namespace {

struct Destination {
    TextureObject& texture;
    ImagePlace place;
};

Destination destination_of(Context& gl, GLenum target, GLint level) {
    const auto which = static_cast<int>(place_among(image_targets, "target", target));
    const TextureKind kind = which == 0 ? TextureKind::flat : TextureKind::cube;
    require_range("level", level, 0, level_count_for(largest_size(kind)) - 1);
    return {*gl.texture(kind), {std::max(which - 1, 0), level}};
}

void check_new_image(const Destination& to, GLsizei width, GLsizei height, GLint border) {
    const int largest = largest_size(to.texture.kind) >> to.place.level;
    require_range("width", width, 0, largest);
    require_range("height", height, 0, largest);
    require_range("border", border, 0, 0);
    if (to.texture.kind == TextureKind::cube && width != height) {
        refuse(GL_INVALID_VALUE,
               {"width is ", width, " and height is ", height, "; a cube face must be square"});
    }
}

/// The image that `part` is to change.
const GlImage& checked_part(const Destination& to, const Rect& part) {
    require_not_negative("xoffset", part.x);
    require_not_negative("yoffset", part.y);
    require_not_negative("width", part.width);
    require_not_negative("height", part.height);
    const GlImage& image = to.texture.image(to.place);
    if (image.format == nullptr) {
        refuse(GL_INVALID_OPERATION, {"level is ", to.place.level, ", where texture ",
                                      to.texture.name, " has no image yet"});
    }
    if (part.width > image.width - part.x || part.height > image.height - part.y) {
        refuse(GL_INVALID_VALUE, {"the region is ", part.width, "x", part.height, " at ", part.x,
                                  ",", part.y, ", which is not within the ", image.width, "x",
                                  image.height, " texels of level ", to.place.level});
    }
    if (is_compressed(*image.format)) {
        refuse(GL_INVALID_OPERATION, {"level ", to.place.level, " is ", image.format->format.name,
                                      ", which can only be replaced whole"});
    }
    return image;
}

/// A client's pixels, placed as glPixelStorei says.
struct Unpacked {
    Unpacked(const Context& gl, GLenum format, GLenum type, const Rect& part, const void* pixels)
        : layout(layout_of(format, type)), part(part) {
        const std::size_t start = gl.unpack.arrange(layout, part.width);
        if (pixels == nullptr) return;
        bytes = {static_cast<const std::byte*>(pixels) + start,
                 layout.byte_size(part.width, part.height)};
    }

    void write_to(const GlImage& image) const {
        if (!bytes.empty()) image.surface.write_texels(bytes, layout, part);
    }

    TexelLayout layout;
    Rect part;
    std::span<const std::byte> bytes;
};

/// Where storage has an alpha that the format lacks, it must be 1 even in texels never given.
void fill_missing_alpha(const GlImage& image, Channels channels) {
    const bool lacks_alpha = channels == Channels::rgb || channels == Channels::luminance;
    if (!image.surface || !lacks_alpha || color_bits(image.format->storage).a == 0) return;
    const std::vector<std::byte> black(image.width);
    for (int y = 0; y < image.height; ++y) {
        image.surface.write_texels(black, {Channels::luminance}, Rect{0, y, image.width, 1});
    }
}

/// Reads as much of `region` as the surface has, and leaves the rest of `memory` as it is.
void read_inside(const Surface& source, const Rect& region, const TexelLayout& layout,
                 std::span<std::byte> memory) {
    const auto clip = [](std::int64_t start, int length, int size) {
        const auto low = static_cast<int>(std::clamp<std::int64_t>(start, 0, size));
        return std::pair(low,
                         static_cast<int>(std::clamp<std::int64_t>(start + length, 0, size)) - low);
    };
    const auto [x, width] = clip(region.x, region.width, source.width());
    const auto [y, height] = clip(region.y, region.height, source.height());
    if (width == 0 || height == 0) return;
    const std::size_t start =
        (y - region.y) * layout.row_stride + layout.byte_size(x - region.x, 1);
    source.read_texels(memory.subspan(start), layout, Rect{x, y, width, height});
}

/// Pixels of the framebuffer, in a texture's channels. What lies outside is zeros.
struct Copied {
    Copied(const Surface& source, const Rect& region, const ImageFormat& format)
        : layout{layout_of(format.format.value, format.type.value).channels,
                 exact_layout(source.format()).packing} {
        check_formats(source.format(), format);
        layout.row_stride = layout.byte_size(region.width, 1);
        bytes.resize(layout.byte_size(region.width, region.height));
        read_inside(source, region, layout, bytes);
    }

    void check_formats(Format source, const ImageFormat& format) const {
        const glm::ivec4 has = color_bits(source);
        const Channels wanted = layout.channels;
        const bool all_four = wanted == Channels::rgba || wanted == Channels::bgra;
        const bool alpha =
            all_four || wanted == Channels::alpha || wanted == Channels::luminance_alpha;
        const bool blue = all_four || wanted == Channels::rgb;
        const bool green = blue || wanted == Channels::red_green;
        if ((alpha && has.a == 0) || (blue && has.b == 0) || (green && has.g == 0) ||
            (format.roles & depth_role) != 0) {
            refuse(GL_INVALID_OPERATION, {"the texture's format is ", format.format.name,
                                          ", which has a channel that the color buffer lacks"});
        }
        if (is_float(source) != is_float(format.storage)) {
            refuse(GL_INVALID_OPERATION,
                   {"the texture and the color buffer must both hold floats, or neither"});
        }
    }

    void write_to(const GlImage& image, const Rect& part) const {
        if (!bytes.empty()) image.surface.write_texels(bytes, layout, part);
    }

    TexelLayout layout;
    std::vector<std::byte> bytes;
};

void check_read_format(Format source, GLenum format, GLenum type) {
    const auto [own_format, own_type] = own_read_format(source);
    const GLenum usual_type = is_float(source) ? GL_FLOAT : GL_UNSIGNED_BYTE;
    const bool is_bgra = format == GL_BGRA_EXT && !is_float(source) &&
                         (type == GL_UNSIGNED_BYTE || type == GL_UNSIGNED_SHORT_4_4_4_4_REV_EXT ||
                          type == GL_UNSIGNED_SHORT_1_5_5_5_REV_EXT);
    if (is_bgra || (format == GL_RGBA && type == usual_type) ||
        (format == own_format.value && type == own_type.value)) {
        return;
    }
    refuse(GL_INVALID_OPERATION,
           {"format is ", Hex{format}, " and type is ", Hex{type},
            "; this color buffer is read as GL_RGBA of ",
            is_float(source) ? "GL_FLOAT" : "GL_UNSIGNED_BYTE", ", or as its own format, ",
            own_format.name, " of ", own_type.name});
}

void read_pixels(const char* function, const Rect& region, GLenum format, GLenum type,
                 std::int64_t capacity, void* pixels) {
    call(function, [&](Context& gl) {
        require_not_negative("width", region.width);
        require_not_negative("height", region.height);
        TexelLayout layout = layout_of(format, type);
        const Surface source = gl.color_to_read();
        check_read_format(source.format(), format, type);

        const std::size_t start = gl.pack.arrange(layout, region.width);
        const std::size_t size = layout.byte_size(region.width, region.height);
        if (size == 0) return;
        // The division finds what is so large that its size has wrapped around.
        if (std::cmp_greater(start + size, capacity) ||
            std::cmp_greater(region.height - 1, capacity / layout.row_stride)) {
            refuse(GL_INVALID_OPERATION, {"there is room for ", capacity, " bytes, but ",
                                          region.width, "x", region.height, " pixels take more"});
        }
        require_pointer("pixels", pixels);
        read_inside(source, region, layout, {static_cast<std::byte*>(pixels) + start, size});
    });
}

}  // namespace

void glTexImage2D(GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height,
                  GLint border, GLenum format, GLenum type, const void* pixels) {
    call(__func__, [&](Context& gl) {
        const Destination to = destination_of(gl, target, level);
        check_new_image(to, width, height, border);
        const Unpacked source(gl, format, type, {0, 0, width, height}, pixels);
        const GLenum internal = unsized(internalformat, type);
        if (format == GL_DEPTH_STENCIL_OES && internal != format) {
            refuse(GL_INVALID_OPERATION,
                   {"format is GL_DEPTH_STENCIL_OES, so internalformat must be too"});
        }
        const std::string_view internal_name = check_internal_format(internal);
        const ImageFormat& made = texture_format(format, type);
        if (internal != format) {
            refuse(GL_INVALID_OPERATION, {"internalformat is ", internal_name, " and format is ",
                                          made.format.name, "; they must be the same"});
        }
        const GlImage& image = to.texture.specify(to.place, made, width, height);
        if (pixels == nullptr) fill_missing_alpha(image, source.layout.channels);
        source.write_to(image);
    });
}

void glTexSubImage2D(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width,
                     GLsizei height, GLenum format, GLenum type, const void* pixels) {
    call(__func__, [&](Context& gl) {
        const Destination to = destination_of(gl, target, level);
        const Rect part{xoffset, yoffset, width, height};
        const ImageFormat& given = texture_format(format, type);
        const GlImage& image = checked_part(to, part);
        if (image.format->format.value != format) {
            refuse(GL_INVALID_OPERATION, {"format is ", given.format.name, ", but level ", level,
                                          " is ", image.format->format.name});
        }
        Unpacked(gl, format, type, part, pixels).write_to(image);
    });
}

void glCompressedTexImage2D(GLenum target, GLint level, GLenum internalformat, GLsizei width,
                            GLsizei height, GLint border, GLsizei imageSize, const void* data) {
    call(__func__, [&](Context& gl) {
        const Destination to = destination_of(gl, target, level);
        const ImageFormat& format = compressed_format("internalformat", internalformat);
        check_new_image(to, width, height, border);
        const TexelLayout layout{Channels::rgb, Packing::etc1};
        const std::size_t size = layout.byte_size(width, height);
        require_range("imageSize", imageSize, static_cast<std::int64_t>(size),
                      static_cast<std::int64_t>(size));
        const GlImage& image = to.texture.specify(to.place, format, width, height);
        if (data != nullptr && size > 0) {
            image.surface.write_texels({static_cast<const std::byte*>(data), size}, layout);
        }
    });
}

void glCompressedTexSubImage2D(GLenum target, GLint level, GLint xoffset, GLint yoffset,
                               GLsizei width, GLsizei height, GLenum format, GLsizei imageSize,
                               const void* /*data*/) {
    call(__func__, [&](Context& gl) {
        const Destination to = destination_of(gl, target, level);
        const ImageFormat& given = compressed_format("format", format);
        require_not_negative("imageSize", imageSize);
        checked_part(to, {xoffset, yoffset, width, height});
        refuse(GL_INVALID_OPERATION,
               {"format is ", given.format.name, ", in which only whole images can be given"});
    });
}

void glCopyTexImage2D(GLenum target, GLint level, GLenum internalformat, GLint x, GLint y,
                      GLsizei width, GLsizei height, GLint border) {
    call(__func__, [&](Context& gl) {
        const Destination to = destination_of(gl, target, level);
        check_internal_format(internalformat);
        check_new_image(to, width, height, border);
        const Surface source = gl.color_to_read();
        const ImageFormat& format = texture_format(
            internalformat, is_float(source.format()) ? GL_HALF_FLOAT_OES : GL_UNSIGNED_BYTE);
        const Copied copied(source, {x, y, width, height}, format);
        copied.write_to(to.texture.specify(to.place, format, width, height), {0, 0, width, height});
    });
}

void glCopyTexSubImage2D(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint y,
                         GLsizei width, GLsizei height) {
    call(__func__, [&](Context& gl) {
        const Destination to = destination_of(gl, target, level);
        const Surface source = gl.color_to_read();
        const Rect part{xoffset, yoffset, width, height};
        const GlImage& image = checked_part(to, part);
        Copied(source, {x, y, width, height}, *image.format).write_to(image, part);
    });
}

void glReadPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                  void* pixels) {
    read_pixels(__func__, {x, y, width, height}, format, type,
                std::numeric_limits<std::int64_t>::max(), pixels);
}
void glReadnPixelsKHR(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                      GLsizei bufSize, void* data) {
    read_pixels(__func__, {x, y, width, height}, format, type, bufSize, data);
}
void glReadnPixelsEXT(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                      GLsizei bufSize, void* data) {
    read_pixels(__func__, {x, y, width, height}, format, type, bufSize, data);
}

void glPixelStorei(GLenum pname, GLint param) {
    call(__func__, [&](Context& gl) {
        GLint* const setting = gl.pixel_setting(pname);
        if (setting == nullptr) {
            refuse(GL_INVALID_ENUM, {"pname is ", Hex{pname},
                                     "; it must be GL_PACK_ALIGNMENT or one of GL_UNPACK_*"});
        }
        require_not_negative("param", param);
        const bool aligns = pname == GL_PACK_ALIGNMENT || pname == GL_UNPACK_ALIGNMENT;
        if (aligns && param != 1 && param != 2 && param != 4 && param != 8) {
            refuse(GL_INVALID_VALUE, {"param is ", param, "; an alignment must be 1, 2, 4 or 8"});
        }
        *setting = param;
    });
}
