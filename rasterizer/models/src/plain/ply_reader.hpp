#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "plain/statements.hpp"

namespace rastrum::models {

/// Walks through the records of a PLY file in any of its three encodings.
class PlyReader {
public:
    struct Type {
        std::size_t size = 0;
        bool is_float = false;
        bool is_signed = false;
    };
    struct Property {
        std::string name;
        Type type;
        std::optional<Type> count_type;  ///< of a list
    };
    struct Element {
        std::string name;
        std::size_t count = 0;
        std::vector<Property> properties{};

        /// The position of the first of these properties that there is.
        [[nodiscard]] std::optional<std::size_t> find(
            std::initializer_list<std::string_view> names) const;
    };
    /// The numbers of each property in turn.
    using Record = std::vector<std::vector<double>>;

    /// Reads the header.
    explicit PlyReader(const std::filesystem::path& path);

    [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }
    /// From MeshLab's "comment TextureFile".
    [[nodiscard]] const std::vector<std::string>& texture_files() const { return texture_files_; }
    /// The element's count, unless the file is too short for that.
    [[nodiscard]] std::size_t most_records(const Element& element) const {
        return std::min(element.count,
                        file_size_ / std::max<std::size_t>(element.properties.size(), 1));
    }

    /// To be called for each element in turn.
    void read(const Element& element, const std::function<void(const Record&)>& take);

private:
    void read_header_line(const std::string& keyword);
    [[nodiscard]] Type read_type(const std::string& name) const;
    [[nodiscard]] double read_value(const Type& type, const Element& element);

    FileWindow file_;
    std::size_t file_size_;
    Statements lines_;
    std::string format_;
    bool is_text_ = false;
    bool is_big_endian_ = false;
    std::vector<Element> elements_;
    std::vector<std::string> texture_files_;
};

}  // namespace rastrum::models
