// JPEG. The segments are checked here, to decide whether stb_image or libjpeg decodes the file.

#include <algorithm>
#include <bitset>
#include <map>

#include "formats/libjpeg.hpp"
#include "formats/metadata.hpp"
#include "formats/stb.hpp"

namespace rastrum::formats {
namespace {

enum JpegMarker {
    jpeg_baseline = 0xC0,  ///< the first of the frame headers, whose low bits tell the coding
    jpeg_huffman_tables = 0xC4,
    jpeg_first_restart = 0xD0,
    jpeg_start = 0xD8,
    jpeg_end = 0xD9,
    jpeg_scan = 0xDA,
    jpeg_quantization_tables = 0xDB,
    jpeg_restart_interval = 0xDD,
    jpeg_exif = 0xE1,
    jpeg_profile = 0xE2,
    jpeg_adobe = 0xEE,
    jpeg_ls_frame = 0xF7,
};

bool is_frame_header(int marker) {
    return (marker & 0xF0) == jpeg_baseline && (marker == jpeg_baseline || marker % 4 != 0);
}

/// Goes from marker to marker, over coded pixels and padding.
class JpegSegments {
public:
    explicit JpegSegments(std::string_view file) : reader_{file, std::endian::big} {}

    /// The next marker that is not a restart.
    int next() {
        for (restarts = 0;;) {
            reader_.skip(reader_.rest().find('\xFF'));
            from_marker = reader_.rest();
            const auto marker =
                static_cast<int>(reader_.skip(reader_.rest().find_first_not_of('\xFF')).number(1));
            if (marker == jpeg_end) return marker;
            if (marker >= jpeg_first_restart && marker < jpeg_start) {
                ++restarts;
            } else if (marker >= jpeg_baseline && marker != jpeg_start) {
                data_ = reader_.take(std::max(reader_.word() - 2, 0));
                return marker;
            }
        }
    }

    [[nodiscard]] ByteReader fields() const { return {data_, std::endian::big, "a segment"}; }
    [[nodiscard]] std::string_view rest() const { return reader_.rest(); }

    int restarts = 0;              ///< since the marker before
    std::string_view from_marker;  ///< to the end of the file

private:
    ByteReader reader_;
    std::string_view data_;
};

class JpegReader {
public:
    explicit JpegReader(std::string_view file) : file_{file}, size_{jpeg_size(file)} {}

    PictureFile read() {
        JpegSegments segments{file_};
        for (int marker = 0; marker != jpeg_end;) {
            const bool after_scan = marker == jpeg_scan;
            marker = segments.next();
            if (after_scan) end_scan(segments);
            read_segment(marker, segments.fields());
        }
        for (const Component& component : components_) {
            if (!component.scanned) throw damaged("a color component has no data");
        }
        if (components_.size() == 4 && !has_adobe_segment_) for_libjpeg_ = "a plain CMYK JPEG";
        std::string profile;
        for (const auto& [number, part] : profile_parts_) profile += part;
        result_.color_space = icc_color_space(profile);
        if (has_more_pictures_) result_.attached = fingerprint(segments.rest());
        result_.first = decode();
        return std::move(result_);
    }

private:
    struct Component {
        int id = 0;
        Size blocks;  ///< in a unit of the coding
        int quantization_table = 0;
        bool scanned = false;
    };

    void read_segment(int marker, ByteReader fields) {
        using namespace std::string_view_literals;
        const std::string_view data = fields.rest();
        if (is_frame_header(marker)) read_frame_header(marker, fields);
        if (marker == jpeg_huffman_tables) read_huffman_tables(fields);
        if (marker == jpeg_quantization_tables) read_quantization_tables(fields);
        if (marker == jpeg_restart_interval) restart_interval_ = fields.word();
        if (marker == jpeg_scan) begin_scan(fields);
        if (marker == jpeg_adobe && data.starts_with("Adobe")) has_adobe_segment_ = true;
        if (marker == jpeg_exif && data.starts_with("Exif\0"sv) && !has_exif_) {
            has_exif_ = true;
            result_.orientation = exif_orientation(data);
        }
        if (marker == jpeg_profile && data.starts_with("MPF\0"sv)) has_more_pictures_ = true;
        if (marker == jpeg_profile && data.starts_with("ICC_PROFILE\0"sv) && data.size() > 14) {
            profile_parts_[fields.number_at(12, 1)] = data.substr(14);
        }
    }

    void read_frame_header(int marker, ByteReader fields) {
        if ((marker & 4) != 0) throw unsupported("a hierarchical JPEG");
        if ((marker & 3) == 3) throw unsupported("a lossless JPEG");
        if ((marker & 8) != 0) for_libjpeg_ = "a JPEG with arithmetic coding";
        if (!components_.empty()) throw damaged("it has two frame headers");
        progressive_ = (marker & 3) == 2;
        if (const int bits = fields.byte(); bits != 8) {
            throw unsupported("a JPEG of " + std::to_string(bits) + " bits a sample");
        }
        const int count = fields.skip(4).byte();
        if (count != 1 && count != 3 && count != 4) {
            throw unsupported("a JPEG of " + std::to_string(count) + " color components");
        }
        for (int i = 0; i < count; ++i) {
            const int id = fields.byte();
            const int sampling = fields.byte();
            components_.push_back({id, {sampling >> 4, sampling & 15}, fields.byte() & 3});
            unit_.width = std::max(unit_.width, sampling >> 4);
            unit_.height = std::max(unit_.height, sampling & 15);
        }
    }

    void read_huffman_tables(ByteReader fields) {
        while (!fields.rest().empty()) {
            huffman_tables_.set(fields.byte());
            int codes = 0;
            for (int length = 1; length <= 16; ++length) codes += fields.byte();
            // stb_image would write past the end of its own.
            if (codes > 256) throw damaged("a Huffman table is too long");
            fields.skip(codes);
        }
    }

    void read_quantization_tables(ByteReader fields) {
        while (!fields.rest().empty()) {
            const int table = fields.byte();
            fields.skip(table < 16 ? 64 : 128);
            // stb_image applies the last one to all scans.
            if (progressive_ && !scan_ends_.empty() && quantization_tables_[table & 3]) {
                for_libjpeg_ = "a progressive JPEG whose tables change";
            }
            quantization_tables_.set(table & 3);
        }
    }

    void begin_scan(ByteReader fields) {
        constexpr std::size_t most_scans = 500;  // each takes a pass over the picture
        if (scan_ends_.size() == most_scans) throw unsupported("a JPEG of over 500 scans");
        const int count = fields.byte();
        const bool has_dc = !progressive_ || fields.number_at(2 * std::size_t(count), 1) == 0;
        const bool has_ac = !progressive_ || !has_dc;
        const bool refines = progressive_ && fields.number_at(2 * count + 2, 1) >= 16;
        for (int i = 0; i < count; ++i) {
            Component& component = component_to_scan(fields.byte());
            component.scanned = true;
            const int tables = fields.byte();
            // Motion JPEG leaves out the standard tables.
            if ((has_dc && !refines && !huffman_tables_[tables >> 4]) ||
                (has_ac && !huffman_tables_[16 + (tables & 15)])) {
                if (for_libjpeg_.empty()) for_libjpeg_ = "a JPEG without Huffman tables";
            }
            const Size blocks = count == 1 ? component.blocks : Size{1, 1};
            scan_units_ = divided_up(size_.width * blocks.width, 8 * unit_.width) *
                          divided_up(size_.height * blocks.height, 8 * unit_.height);
        }
    }

    Component& component_to_scan(int id) {
        Component* found = nullptr;
        for (Component& component : components_) {
            if (component.id != id) continue;
            // Some cameras give all components one number.
            if (found != nullptr) for_libjpeg_ = "a JPEG whose components share a number";
            if (found == nullptr || found->scanned) found = &component;
        }
        if (found == nullptr) throw damaged("a scan is of no color component");
        if (!quantization_tables_[found->quantization_table]) {
            throw damaged("a quantization table is missing");
        }
        return *found;
    }

    void end_scan(const JpegSegments& segments) {
        scan_ends_.push_back(file_.size() - segments.from_marker.size());
        if (restart_interval_ > 0 &&
            segments.restarts + 1 < divided_up(scan_units_, restart_interval_)) {
            throw damaged("a part of its pixel data is missing");
        }
    }

    static int divided_up(int whole, int part) { return (whole + part - 1) / part; }

    [[nodiscard]] Picture decode() const {
        if (!for_libjpeg_.empty()) return decode_with_libjpeg(file_, for_libjpeg_);
        const bool sound = libjpeg_finds_sound(file_);
        Picture picture;
        try {
            picture = decode_with_stb(file_);
        } catch (const Error&) {
            return decode_with_libjpeg(file_, "a damaged or unusual JPEG");
        }
        if (!sound) check_scans_suffice(picture.image);
        return picture;
    }

    /// stb_image reads zeros past the end of a scan. If it did, other bits there change the result.
    void check_scans_suffice(const Image& decoded) const {
        std::string padded;
        std::size_t copied = 0;
        for (const std::size_t end : scan_ends_) {
            padded.append(file_.substr(copied, end - copied)).append(64, '\xB6');
            copied = end;
        }
        if (decode_with_stb(padded.append(file_.substr(copied))).image != decoded) {
            throw damaged("a part of its pixel data is missing");
        }
    }

    std::string_view file_;
    Size size_;
    PictureFile result_;
    std::string for_libjpeg_;  ///< the kind of file, if stb_image would misread it

    std::vector<Component> components_;
    Size unit_{1, 1};  ///< of the coding, in blocks of 8x8 pixels
    bool progressive_ = false;
    std::bitset<256> huffman_tables_;
    std::bitset<4> quantization_tables_;
    int restart_interval_ = 0;  ///< in units
    int scan_units_ = 0;
    std::vector<std::size_t> scan_ends_;

    std::map<std::uint32_t, std::string_view> profile_parts_;
    bool has_adobe_segment_ = false;
    bool has_exif_ = false;
    bool has_more_pictures_ = false;
};

}  // namespace

Size jpeg_size(std::string_view start) {
    JpegSegments segments{start};
    for (int marker = segments.next(); !is_frame_header(marker); marker = segments.next()) {
        if (marker == jpeg_ls_frame) throw unsupported("a JPEG-LS image");
        if (marker == jpeg_end || marker == jpeg_scan) throw damaged("it has no frame header");
    }
    ByteReader fields = segments.fields();
    const int height = fields.skip(1).word();
    if (height == 0) throw unsupported("a JPEG whose height follows its pixels");
    return {fields.word(), height};
}

PictureFile read_jpeg(std::string_view file) { return JpegReader{file}.read(); }

}  // namespace rastrum::formats
