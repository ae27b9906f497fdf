#pragma once

#include <map>
#include <set>

#include "draws/watcher.hpp"
#include "inspector/capture.hpp"
#include "inspector/table.hpp"

namespace rastrum::debug {

/// Gathers the page's Details of one draw after another; page/inspector_details.js reads them.
class DetailRecorder {
public:
    /// Of each kind it keeps no more than `budget` bytes.
    DetailRecorder(std::size_t budget, bool with_steps);

    /// The first two have to last until `end_draw`.
    void begin_draw(const detail::Draw& draw, const DrawNames& names, int index, int pass);
    void add_primitive(const reference::Primitive& primitive, int instance,
                       const std::array<std::uint32_t, 3>& ids);
    /// `key` is its pixel, primitive and instance.
    void add_fragment(const std::array<std::int32_t, 3>& key,
                      std::span<const detail::Lookup> lookups);
    [[nodiscard]] bool takes_steps() const { return has_room(Detail::steps); }
    /// While the fragment shader's run can be repeated.
    void add_steps(const std::array<std::int32_t, 3>& key, const std::array<std::uint32_t, 3>& ids,
                   const detail::ShaderNumbers& inputs);
    void end_draw();

    [[nodiscard]] std::vector<Detail> finish() { return std::move(details_); }

private:
    [[nodiscard]] bool has_room(Detail::Kind kind) const { return sizes_.at(kind) <= budget_; }
    void add(Detail::Kind kind, int key, std::string data);
    Json texture_of(const Sampler& sampler, int pass);
    Json sources_of(const detail::ShaderDescription& shader);
    void close_steps();

    std::size_t budget_;
    std::vector<Detail> details_;
    std::array<std::size_t, Detail::kinds> sizes_{};
    std::map<std::tuple<std::shared_ptr<detail::TextureStorage>, std::uint64_t, int>, int>
        textures_seen_;
    std::map<std::string, int> numbers_;  ///< of the textures and sources, by their data

    const detail::Draw* draw_ = nullptr;
    const DrawNames* names_ = nullptr;
    int index_ = 0;

    Table mesh_;
    std::size_t mesh_primitives_ = 0;
    std::map<std::pair<int, std::uint32_t>, std::int32_t> mesh_vertices_;
    Table lookups_;
    std::size_t lookup_rows_ = 0;

    std::string steps_;
    std::set<std::pair<int, std::uint32_t>> stepped_vertices_;
    std::size_t stepped_fragments_ = 0;
    std::size_t bytes_of_draws_steps_ = 0;
    double fragments_expected_ = 0;  ///< by the end of the primitive that is running
};

}  // namespace rastrum::debug
