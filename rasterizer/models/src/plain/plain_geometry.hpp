#pragma once

#include <array>
#include <rastrum/models/model.hpp>
#include <span>

#include "mesh_tools.hpp"

namespace rastrum::models {

/// Where the attributes of one corner are in a PlainGeometry's arrays.
struct Corner {
    static constexpr std::uint32_t absent = ~0u;

    std::uint32_t position = 0;
    std::uint32_t uv = absent;
    std::uint32_t normal = absent;
    std::uint32_t color = absent;
};

/// Corners, a column for each index. One that is always absent, or always the position's, takes no
/// room.
class CornerList {
public:
    struct Column {
        std::vector<std::uint32_t> indices;
        bool follows_position = false;  ///< while there are no indices
    };

    void add(const Corner& corner);

    [[nodiscard]] bool has(const Column& column) const {
        return column.follows_position || !column.indices.empty();
    }
    [[nodiscard]] std::uint32_t index(const Column& column, std::size_t corner) const {
        if (corner < column.indices.size()) return column.indices[corner];
        return column.follows_position ? positions[corner] : Corner::absent;
    }

    std::vector<std::uint32_t> positions;
    Column uvs;
    Column normals;
    Column colors;

private:
    void add_to(Column& column, std::uint32_t value) const;
};

/// The elements that share a material and a way to compute their normals.
struct PlainPart {
    int material = 0;
    int smoothing_group = 0;
    float least_cosine = smoothing::gentle;

    CornerList polygons{};
    std::vector<std::uint32_t> polygon_sizes{};
    CornerList lines{};  ///< two corners each
    CornerList points{};

    void add_polygon(std::span<const Corner> corners);
    void add_line(const Corner& from, const Corner& to);
};

/// A model as OBJ, PLY and 3MF hold it: arrays of values, and corners that point into them.
struct PlainGeometry {
    std::vector<glm::dvec3> positions;
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec3> normals;
    std::vector<glm::vec4> colors;  ///< sRGB
    std::vector<PlainPart> parts;
    bool settles_positions = false;  ///< see `settled`
};

/// Adds its meshes to a model that has their materials, and returns a node that shows them. The
/// indices of positions must be in range; any other that is not counts as absent.
[[nodiscard]] ModelNode add_meshes(Model& model, PlainGeometry geometry);

/// Exporters fill a color channel that is not in use with zeros, so colors are dropped if all are
/// black, and alpha unless some of it is between 0 and 1.
void drop_unused_channels(Model& model, std::vector<glm::vec4>& colors);

}  // namespace rastrum::models
