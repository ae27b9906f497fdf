#include <algorithm>
#include <bit>

#include "equal_vertices.hpp"
#include "mesh_tools.hpp"

namespace rastrum::models {
namespace {

constexpr std::uint32_t no_vertex = ~0u;

bool can_deform(const ModelMesh& mesh) { return !mesh.targets.empty() || !mesh.joints.empty(); }

template <class Value> bool have_same_bits(const Value& a, const Value& b) {
    using Bits = std::array<std::uint32_t, sizeof(Value) / sizeof(float)>;
    return std::bit_cast<Bits>(a) == std::bit_cast<Bits>(b);
}

/// Renumbers the indices by first use, and returns the vertex that each number stands for.
std::vector<std::uint32_t> renumber_by_use(ModelMesh& mesh, bool join) {
    const std::size_t most = std::min(mesh.positions.size(), mesh.indices.size());
    EqualVertices equal(join ? most : 0);
    equal.compare(mesh.positions);
    equal.compare(mesh.normals);
    equal.compare(mesh.tangents);
    equal.compare(mesh.colors);
    for (const std::vector<glm::vec2>& uvs : mesh.uv_sets) equal.compare(uvs);

    std::vector<std::uint32_t> numbers(mesh.positions.size(), no_vertex);
    std::vector<std::uint32_t> sources;
    sources.reserve(most);
    for (std::uint32_t& index : mesh.indices) {
        if (numbers[index] == no_vertex) {
            const std::uint32_t twin = join ? equal.first_like(index) : index;
            numbers[index] =
                twin == index ? static_cast<std::uint32_t>(sources.size()) : numbers[twin];
            if (twin == index) sources.push_back(index);
        }
        index = numbers[index];
    }
    return sources;
}

}  // namespace

void gather_vertices(ModelMesh& mesh, std::span<const std::uint32_t> sources) {
    const auto gather = [&]<class Item>(std::vector<Item>& items) {
        if (items.empty()) return;
        std::vector<Item> gathered;
        gathered.reserve(sources.size());
        for (const std::uint32_t source : sources) gathered.push_back(items[source]);
        items = std::move(gathered);
    };
    gather(mesh.positions);
    gather(mesh.normals);
    gather(mesh.tangents);
    gather(mesh.colors);
    gather(mesh.influences);
    for (std::vector<glm::vec2>& uvs : mesh.uv_sets) gather(uvs);
    for (MorphTarget& target : mesh.targets) {
        gather(target.positions);
        gather(target.normals);
        gather(target.tangents);
    }
}

void compact_vertices(ModelMesh& mesh) {
    // Where four corners share a vertex, the exporter has joined them, and a search finds little.
    const bool is_joined = mesh.positions.size() <= mesh.indices.size() / 4;
    const bool join = !is_joined && !can_deform(mesh) && mesh.topology != Topology::points;
    const std::vector<std::uint32_t> sources = renumber_by_use(mesh, join);
    const bool is_unchanged =
        sources.size() == mesh.positions.size() && std::is_sorted(sources.begin(), sources.end());
    if (!is_unchanged) gather_vertices(mesh, sources);
}

std::vector<std::uint32_t> edge_indices(std::span<const std::uint32_t> triangles) {
    triangles = triangles.first(triangles.size() / 3 * 3);  // as a draw does with what is left over
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
    edges.reserve(triangles.size());
    for (std::size_t corner = 0; corner < triangles.size(); ++corner) {
        const std::size_t next = corner % 3 == 2 ? corner - 2 : corner + 1;
        edges.emplace_back(std::minmax(triangles[corner], triangles[next]));
    }
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());

    std::vector<std::uint32_t> indices;
    for (const auto& [from, to] : edges) indices.insert(indices.end(), {from, to});
    return indices;
}

template <class Value>
void set_by_corner(ModelMesh& mesh, std::vector<Value> ModelMesh::*attribute,
                   std::vector<Value> values) {
    // The copies of each vertex form a list. At the hub of a huge fan, only its start is searched.
    constexpr int longest_search = 64;
    release(mesh.*attribute);
    std::vector<std::uint32_t> latest_copy(mesh.positions.size(), no_vertex);
    std::vector<std::uint32_t> earlier_copy;
    std::vector<std::uint32_t> sources;
    earlier_copy.reserve(values.size());
    sources.reserve(values.size());
    for (std::size_t corner = 0; corner < values.size(); ++corner) {
        const std::uint32_t vertex = mesh.indices[corner];
        std::uint32_t copy = latest_copy[vertex];
        for (int step = 0; copy != no_vertex && !have_same_bits(values[copy], values[corner]);) {
            copy = ++step < longest_search ? earlier_copy[copy] : no_vertex;
        }
        if (copy == no_vertex) {
            copy = static_cast<std::uint32_t>(sources.size());
            values[copy] = values[corner];  // there are never more copies than corners so far
            sources.push_back(vertex);
            earlier_copy.push_back(latest_copy[vertex]);
            latest_copy[vertex] = copy;
        }
        mesh.indices[corner] = copy;
    }
    release(latest_copy);
    release(earlier_copy);
    values.resize(sources.size());
    if (values.size() < values.capacity() / 2) values.shrink_to_fit();
    gather_vertices(mesh, sources);
    mesh.*attribute = std::move(values);
}

template void set_by_corner(ModelMesh&, std::vector<glm::vec3> ModelMesh::*,
                            std::vector<glm::vec3>);
template void set_by_corner(ModelMesh&, std::vector<glm::vec4> ModelMesh::*,
                            std::vector<glm::vec4>);

}  // namespace rastrum::models
