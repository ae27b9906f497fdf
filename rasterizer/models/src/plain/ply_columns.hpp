#pragma once

#include <glm/vec4.hpp>
#include <rastrum/models/model.hpp>
#include <span>

#include "plain/ply_reader.hpp"

namespace rastrum::models {

/// Where some related properties are in the records of an element. Programs name them differently.
class PlyColumns {
public:
    using Names = std::initializer_list<std::string_view>;

    PlyColumns() = default;
    /// Empty unless the element has a single number for each column.
    PlyColumns(const PlyReader::Element& element, std::initializer_list<Names> columns);

    explicit operator bool() const { return !places_.empty(); }
    [[nodiscard]] const std::vector<std::size_t>& places() const { return places_; }

    [[nodiscard]] glm::dvec3 of(const PlyReader::Record& record) const {
        glm::dvec3 values{0};
        for (int i = 0; i < std::ssize(places_); ++i) values[i] = record[places_[i]][0];
        return values;
    }

private:
    std::vector<std::size_t> places_;
};

/// The colors of an element, in whichever form it has them.
class PlyColors {
public:
    /// Warns of the properties that look like colors or textures and are neither used here nor one
    /// of `known`.
    PlyColors(const PlyReader::Element& element, PlyColumns::Names known, Model& model);

    explicit operator bool() const { return static_cast<bool>(columns_); }

    /// As the file has it.
    [[nodiscard]] glm::vec4 of(const PlyReader::Record& record) const;
    /// Brings all the element's colors into the range from 0 to 1.
    void normalize(std::span<glm::vec4> colors) const;

private:
    enum class Form { channels, packed, harmonic };

    Form form_ = Form::channels;
    PlyColumns columns_;
    PlyColumns alpha_;
    PlyReader::Type type_;
    PlyReader::Type alpha_type_;
};

}  // namespace rastrum::models
