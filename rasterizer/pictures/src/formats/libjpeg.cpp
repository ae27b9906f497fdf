#include "formats/libjpeg.hpp"

#ifdef RASTRUM_HAS_JPEG

#include <array>
#include <csetjmp>
#include <cstdio>  // jpeglib.h needs it first
#include <new>

#include <jpeglib.h>
// After jpeglib.h, whose settings decide which messages there are.
#include <jerror.h>

#include "formats/pixels.hpp"

namespace rastrum::formats {
namespace {

class Libjpeg {
public:
    Libjpeg() {
        decoder_.err = jpeg_std_error(&errors_);
        decoder_.client_data = this;
        errors_.error_exit = give_up;
        errors_.emit_message = [](j_common_ptr decoder, int) {
            if (is_damage(decoder->err->msg_code)) give_up(decoder);
        };
    }
    Libjpeg(const Libjpeg&) = delete;
    Libjpeg& operator=(const Libjpeg&) = delete;
    ~Libjpeg() { jpeg_destroy_decompress(&decoder_); }

    /// False if libjpeg gave up. It jumps back to here, over frames that hold no destructor.
    bool decode(std::string_view file, unsigned shrink) {
        if (setjmp(way_out_) == 0) {
            read(file, shrink);
            return true;
        }
        if (errors_.msg_code == JERR_OUT_OF_MEMORY) throw std::bad_alloc{};
        if (is_damage(errors_.msg_code)) throw damaged(message());
        return false;
    }

    [[nodiscard]] std::string message() {
        std::array<char, JMSG_LENGTH_MAX> text{};
        errors_.format_message(reinterpret_cast<j_common_ptr>(&decoder_), text.data());
        return text.data();
    }

    Image image;

private:
    /// libjpeg only warns of these, and makes up the pixels.
    static bool is_damage(int code) {
#ifdef D_ARITH_CODING_SUPPORTED
        if (code == JWRN_ARITH_BAD_CODE) return true;
#endif
        return code == JWRN_HIT_MARKER || code == JWRN_HUFF_BAD_CODE || code == JWRN_JPEG_EOF ||
               code == JWRN_MUST_RESYNC || code == JWRN_BOGUS_PROGRESSION;
    }

    [[noreturn]] static void give_up(j_common_ptr decoder) {
        std::longjmp(static_cast<Libjpeg*>(decoder->client_data)->way_out_, 1);
    }

    void read(std::string_view file, unsigned shrink) {
        jpeg_create_decompress(&decoder_);
        jpeg_mem_src(&decoder_, reinterpret_cast<const unsigned char*>(file.data()), file.size());
        jpeg_read_header(&decoder_, TRUE);
        const bool inks = decoder_.num_components == 4;
        decoder_.out_color_space = inks ? JCS_CMYK : JCS_EXT_RGBA;
        decoder_.dct_method = JDCT_ISLOW;  // the same bytes on every processor
        decoder_.scale_denom = shrink;
        jpeg_start_decompress(&decoder_);

        image = Image{stated_side(decoder_.output_width), stated_side(decoder_.output_height)};
        for (int row = 0; row < image.height(); ++row) {
            JSAMPROW samples = &image.at(0, row).r;
            jpeg_read_scanlines(&decoder_, &samples, 1);
        }
        if (inks) mix_inks();
    }

    /// As Adobe's programs store them, 255 is no ink.
    void mix_inks() {
        for (Rgba8& pixel : image.pixels()) {
            const auto lit = [black = pixel.a](int ink) {
                return static_cast<std::uint8_t>((ink * black + 127) / 255);
            };
            pixel = {lit(pixel.r), lit(pixel.g), lit(pixel.b), 255};
        }
    }

    jpeg_decompress_struct decoder_{};
    jpeg_error_mgr errors_{};
    std::jmp_buf way_out_{};
};

}  // namespace

Picture decode_with_libjpeg(std::string_view file, const std::string& kind) {
    Libjpeg library;
    if (library.decode(file, 1)) return {std::move(library.image)};
    throw Error{"the file is " + kind + ", and libjpeg refuses it: " + library.message()};
}

// At an eighth of the size, libjpeg does little more than walk through the codes.
bool libjpeg_finds_sound(std::string_view file) { return Libjpeg{}.decode(file, 8); }

}  // namespace rastrum::formats

#else

namespace rastrum::formats {

Picture decode_with_libjpeg(std::string_view, const std::string& kind) {
    throw Error{"the file is " + kind + ", and Rastrum was built without libjpeg-dev"};
}

bool libjpeg_finds_sound(std::string_view) { return false; }

}  // namespace rastrum::formats

#endif
