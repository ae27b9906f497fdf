// Netpbm's formats, P1 to P7: PBM, PGM and PPM as text or as bytes, and PAM.

#include <internal/text_file.hpp>

#include <algorithm>
#include <charconv>

#include "formats/metadata.hpp"
#include "formats/pixels.hpp"

namespace rastrum::formats {
namespace {

class PnmReader {
public:
    explicit PnmReader(std::string_view file)
        : reader_{file, std::endian::big}, kind_{reader_.skip(1).byte() - '0'} {
        if (kind_ == 7) {
            read_named_fields();
        } else {
            size = {stated_side(take_number()), stated_side(take_number())};
            if (!is_bitmap()) white_ = take_number();
            channels_ = kind_ % 3 == 0 ? 3 : 1;
        }
        if (white_ < 1 || white_ > 65535) throw damaged("its maxval is not from 1 to 65535");
        if (channels_ < 1 || channels_ > 4) throw unsupported("a PAM of neither gray nor RGB");
    }

    PictureFile read() {
        if (!is_text()) skip_end_of_header();
        if (reader_.rest().size() < size.pixels() / 8) throw truncated();
        PictureFile result{blank_picture(size, white_ > 255)};
        std::size_t next = 0;
        for (int row = 0; row < size.height; ++row) {
            for (int column = 0; column < size.width; ++column) {
                result.first.set_pixel(next++, take_pixel(column));
            }
        }
        skip_space();
        if (!reader_.rest().empty()) result.attached = fingerprint(reader_.rest());
        return result;
    }

    [[nodiscard]] bool is_text() const { return kind_ >= 1 && kind_ <= 3; }

    Size size;

private:
    static constexpr std::string_view spaces = " \t\r\n\v\f";
    static constexpr std::string_view word_ends = " \t\r\n\v\f#";

    [[nodiscard]] bool is_bitmap() const { return kind_ == 1 || kind_ == 4; }

    std::string_view take_until(std::size_t end) {
        return reader_.take(std::min(end, reader_.rest().size()));
    }

    void skip_comment() {
        if (reader_.rest().starts_with('#')) take_until(reader_.rest().find_first_of("\r\n"));
    }

    void skip_space() {
        do {
            skip_comment();
        } while (!take_until(reader_.rest().find_first_not_of(spaces)).empty());
    }

    /// One byte of white space, since the first sample may look like another. Windows programs
    /// write two, which shows in the length of the file.
    void skip_end_of_header() {
        skip_comment();
        const std::size_t bytes = kind_ == 4
                                      ? static_cast<std::size_t>(size.width + 7) / 8 * size.height
                                      : size.pixels() * channels_ * (white_ > 255 ? 2 : 1);
        if (reader_.rest().starts_with("\r\n") && reader_.rest().size() > bytes + 1) {
            if (reader_.rest().size() > bytes + 2) throw damaged("it was written as text");
            reader_.skip(1);
        }
        reader_.skip(1);
    }

    std::string_view take_word() {
        skip_space();
        if (reader_.rest().empty()) throw truncated();
        return take_until(reader_.rest().find_first_of(word_ends));
    }

    std::uint32_t take_number() {
        const std::string_view word = take_word();
        std::uint32_t number = 0;
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
        if (error == std::errc{} && end == word.data() + word.size()) return number;
        throw damaged("something else stands where a number should");
    }

    void read_named_fields() {
        for (std::string_view name = take_word(); name != "ENDHDR"; name = take_word()) {
            if (name == "WIDTH") size.width = stated_side(take_number());
            if (name == "HEIGHT") size.height = stated_side(take_number());
            if (name == "DEPTH") channels_ = take_number();
            if (name == "MAXVAL") white_ = take_number();
            if (name == "TUPLTYPE" && take_word().starts_with("CMYK")) channels_ = 0;
        }
    }

    /// In a bitmap, 1 is black.
    std::uint32_t take_sample(int column) {
        if (kind_ == 1) {
            skip_space();
            return '1' - reader_.byte();
        }
        if (kind_ == 4) {
            if (column % 8 == 0) bits_ = reader_.byte();
            return ~bits_ >> (7 - column % 8) & 1;
        }
        return is_text() ? take_number() : reader_.number(white_ > 255 ? 2 : 1);
    }

    Rgba16 take_pixel(int column) {
        const std::uint32_t steps = white_ > 255 ? 65535 : 255;
        Rgba16 color{0, 0, 0, 65535};
        for (std::uint32_t i = 0; i < channels_; ++i) {
            const std::uint32_t sample = take_sample(column);
            if (sample > white_) throw damaged("a sample is above its maxval");
            color[i] = static_cast<std::uint16_t>((sample * steps + white_ / 2) / white_ *
                                                  (65535 / steps));
        }
        if (channels_ >= 3) return color;
        return {color[0], color[0], color[0], color[channels_ == 2 ? 1 : 3]};
    }

    ByteReader reader_;
    int kind_;
    std::uint32_t channels_ = 0;
    std::uint32_t white_ = 1;
    std::uint32_t bits_ = 0;  ///< the byte of a bitmap that is being read
};

/// Notepad and PowerShell's `>` write one, the latter with UTF-16.
bool has_byte_order_mark(std::string_view start) {
    return start.starts_with("\xEF\xBB\xBFP") || start.starts_with("\xFF\xFEP");
}

}  // namespace

bool looks_like_pnm(std::string_view start) {
    return has_byte_order_mark(start) ||
           (start.size() > 2 && start[0] == 'P' && start[1] >= '1' && start[1] <= '7');
}

Size pnm_size(std::string_view start) {
    return has_byte_order_mark(start) ? PnmReader{normalize_text(start)}.size
                                      : PnmReader{start}.size;
}

PictureFile read_pnm(std::string_view file) {
    if (!has_byte_order_mark(file)) return PnmReader{file}.read();
    const std::string text = normalize_text(file);
    PnmReader reader{text};
    if (!reader.is_text()) throw damaged("it was written as text");
    return reader.read();
}

}  // namespace rastrum::formats
