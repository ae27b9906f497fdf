#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "plain/plain_geometry.hpp"
#include "plain/statements.hpp"

namespace rastrum::models {

/// The geometry statements of an OBJ file.
class ObjGeometry {
public:
    static constexpr int smoothing_unstated = 0;
    static constexpr int smoothing_off = -1;

    /// Each takes the rest of its statement: v, vt, vn, and ZBrush's #MRGB.
    void add_position(Statements& line);
    void add_uv(Statements& line);
    void add_normal(Statements& line);
    void add_painted_colors(Statements& line);
    /// Takes the rest of an f, l or p statement.
    void add_element(Statements& line, char kind, int material, int smoothing);

    /// Checks the indices, and for the signs of a cut.
    [[nodiscard]] PlainGeometry finish(bool last_line_is_open, Model& model);

private:
    /// Of positions, uvs and normals.
    using Counts = std::array<std::int64_t, 3>;

    /// An index may point ahead, so the highest is checked at the end.
    struct HighestIndex {
        std::int64_t index = 0;
        std::size_t line = 0;
    };

    [[nodiscard]] Counts counts() const;
    [[nodiscard]] std::uint32_t index_of(std::int64_t stated, std::size_t kind,
                                         const Statements& line);
    [[nodiscard]] Corner read_corner(Statements& line);
    /// Whether all corners have the attribute; if not, none keeps it.
    bool all_or_none(std::uint32_t Corner::*attribute);
    [[nodiscard]] PlainPart& part_for(int material, int smoothing);
    void make_point_cloud(bool last_line_is_open);
    void check_use_of_vertices(bool last_line_is_open, Model& model) const;
    void scale_colors(Model& model);

    PlainGeometry geometry_;
    std::vector<Corner> corners_;  ///< of the latest element
    std::size_t painted_ = 0;
    Counts counts_at_last_element_{};
    std::array<HighestIndex, 3> highest_{};
    std::map<std::size_t, std::string> unusable_;  ///< positions, and the error if one is used
    std::size_t primitives_ = 0;
    bool last_face_is_uneven_ = false;
    std::map<std::pair<int, int>, std::size_t> part_indices_;
};

}  // namespace rastrum::models
