#pragma once

#include <internal/containment.hpp>

// Decoding one stream of Draco. The helper is built from this, and knows nothing else of glTF.
namespace rastrum::models::gltf {

/// It is followed by the 32-bit id of each attribute that is wanted, and then by the stream.
struct DracoRequest {
    bool decodes;  ///< or only asks for the counts that the stream states
    std::uint32_t attributes;
};

/// The start of an answer. After decoding it is followed by the triangles' indices and a
/// DracoAttribute for each that was wanted; or, if the counts are not known, by the reason.
struct DracoCounts {
    bool are_known = false;
    bool is_mesh = false;
    std::uint32_t faces = 0;
    std::uint32_t points = 0;
};

/// If it is whole, a value for each point follows.
struct DracoAttribute {
    enum class State { whole, missing, damaged };
    State state;
    int data_type = 0;  ///< a draco::DataType
    std::uint32_t width = 0;
    std::uint32_t stride = 0;
    bool normalized = false;
};

[[nodiscard]] std::string answer_with_draco(std::string_view request);

inline constexpr containment::Work draco_work{"rastrum-draco", 1, answer_with_draco};

}  // namespace rastrum::models::gltf
