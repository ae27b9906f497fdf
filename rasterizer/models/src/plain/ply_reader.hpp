#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "importer/plain/statements.hpp"

namespace rastrum::models::importer {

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

    /// Reads the header. The bytes must outlive the reader.
    explicit PlyReader(std::string_view bytes);
    PlyReader(const PlyReader&) = delete;
    PlyReader& operator=(const PlyReader&) = delete;

    [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }
    /// From MeshLab's "comment TextureFile", or empty.
    [[nodiscard]] const std::string& texture_file() const { return texture_file_; }

    /// To be called for each element in turn.
    void read(const Element& element, const std::function<void(const Record&)>& take);

private:
    void read_header_line(const std::string& keyword);
    [[nodiscard]] Type read_type(const std::string& name) const;
    [[nodiscard]] double read_value(const Type& type, const Element& element);

    std::string text_;
    Statements lines_;
    std::string_view binary_;
    std::string format_;
    std::vector<Element> elements_;
    std::string texture_file_;
};

}  // namespace rastrum::models::importer
