#pragma once

#include <array>
#include <cstdint>
#include <glm/vec3.hpp>
#include <map>
#include <rastrum/models/model.hpp>
#include <string>
#include <vector>

#include "importer/plain/local_space.hpp"
#include "importer/plain/statements.hpp"

namespace rastrum::models::importer {

/// The geometry statements of an OBJ file, checked and written again in the one spelling that
/// Assimp reads rightly. Left alone it skips indented lines and vertices with five or seven
/// numbers, which shifts every later index, and drops all normals for one bad index.
class ObjGeometry {
public:
    /// Elements that share a material and a smoothing group.
    struct Part {
        std::string material;
        int smoothing = 0;
        std::string elements{};
    };

    /// Takes the rest of a v, vt or vn statement.
    void add_position(Statements& line);
    void add_uv(Statements& line);
    void add_normal(Statements& line);
    /// Takes the rest of an f, l or p statement.
    void add_element(Statements& line, char kind, const std::string& material, int smoothing);

    /// Checks the indices, and for the signs of a cut if the last line has no end.
    void finish(bool last_line_is_open, Model& model);

    [[nodiscard]] const std::vector<Part>& parts() const { return parts_; }
    [[nodiscard]] LocalSpace local_space() const { return LocalSpace(positions_); }
    /// The whole file, in which each part's material is named by the part's index.
    [[nodiscard]] std::string text() const;

private:
    using Corner = std::array<std::int64_t, 3>;  ///< position, uv and normal, from 1; 0 if absent

    /// An index may point ahead, so the highest is checked at the end.
    struct HighestIndex {
        std::int64_t index = 0;
        std::size_t line = 0;
    };

    [[nodiscard]] Corner read_corner(Statements& line);
    [[nodiscard]] Part& part_for(const std::string& material, int smoothing);
    void make_point_cloud(bool last_line_is_open);

    std::vector<glm::dvec3> positions_;
    std::vector<glm::vec3> colors_;  ///< up to the last vertex that has one; negative for none
    std::string attributes_;         ///< the vt and vn statements
    std::array<std::int64_t, 3> counts_{};
    std::array<std::int64_t, 3> counts_at_last_element_{};
    std::array<HighestIndex, 3> highest_{};
    std::vector<bool> used_;
    std::size_t primitives_ = 0;
    bool last_face_is_uneven_ = false;
    std::vector<Part> parts_;
    std::map<std::pair<std::string, int>, std::size_t> part_indices_;
};

}  // namespace rastrum::models::importer
