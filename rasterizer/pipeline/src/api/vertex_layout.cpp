#include "rastrum/vertex_layout.hpp"

#include <cstring>

#include "api/checks.hpp"
#include "core/access.hpp"
#include "rastrum/framebuffer.hpp"

namespace rastrum {
namespace detail {
namespace {

/// Far past any real vertex, and small enough that no offset overflows.
constexpr std::int64_t largest_stride = 1 << 20;

/// The attributes of one member: a matrix or an array has several.
std::span<Attribute> attributes_of(VertexArray& array, MemberPlace member) {
    const auto at_offset = [&](std::size_t offset) {
        auto attribute = array.attributes.begin();
        for (std::size_t before = 0; before < offset; ++attribute) {
            before += attribute->components * sizeof(float);
        }
        return attribute;
    };
    return {at_offset(member.offset), at_offset(member.offset + member.size)};
}

ComponentType stored_type(NumberType number) {
    if (number == NumberType::float32) return ComponentType::float32;
    return number == NumberType::int32 ? ComponentType::int32 : ComponentType::uint32;
}

void check_multiple(std::string_view name, std::size_t bytes, std::size_t component_size) {
    if (bytes % component_size != 0) {
        fail(name, " is ", bytes, " bytes; it must be a multiple of the component size, ",
             component_size);
    }
}

ComponentType read_as(Numbers numbers, ComponentType type) {
    if (numbers == Numbers::as_typed) return type;
    if (numbers == Numbers::half_floats && size_of(type) == 2) return ComponentType::float16;
    if (numbers == Numbers::fixed_point && type == ComponentType::int32) {
        return ComponentType::fixed32;
    }
    fail("numbers is ", numbers == Numbers::half_floats
                            ? "half_floats, which needs a buffer of 16-bit integers"
                            : "fixed_point, which needs a buffer of signed 32-bit integers");
}

}  // namespace

UntypedLayout::UntypedLayout(std::span<const Field> fields) {
    VertexArray array;
    for (const Field& field : fields)
        array.attributes.push_back({.components = field.components, .number = field.type});
    array_ = std::make_shared<const VertexArray>(std::move(array));
}

void UntypedLayout::bind_member(MemberPlace attribute, const UntypedBuffer& buffer,
                                MemberPlace source, ComponentType type,
                                const AttributeOptions& options) {
    const BufferStorage& storage = checked(Access::storage(buffer), "buffer");
    VertexArray array = checked(array_, "layout");
    const std::span<Attribute> parts = attributes_of(array, attribute);

    const std::size_t component_size = size_of(type);
    const bool of_scalars = storage.element_size == component_size;
    const auto wanted = static_cast<int>(attribute.size / sizeof(float));
    const int stored = options.components.value_or(
        of_scalars ? wanted : static_cast<int>(source.size / component_size));
    if (parts.size() == 1) check_range("components", stored, 1, 4);
    if (parts.size() > 1 && stored != wanted) {
        fail("components is ", stored, "; a matrix or array attribute needs all ", wanted);
    }
    check_range("stride", static_cast<std::int64_t>(options.stride), 0, largest_stride);
    check_range("offset", static_cast<std::int64_t>(options.offset), 0, largest_stride << 20);
    check_multiple("stride", options.stride, component_size);
    check_multiple("offset", options.offset, component_size);
    check_range("divisor", options.divisor, 0, std::numeric_limits<int>::max());

    const std::size_t packed = of_scalars ? stored * component_size : storage.element_size;
    std::size_t offset = source.offset + options.offset;
    for (Attribute& part : parts) {
        if (part.number != NumberType::float32 &&
            (type == ComponentType::float32 || options.normalized ||
             options.numbers != Numbers::as_typed)) {
            fail(
                "the attribute is an integer in the shader, so it cannot come from floats or be "
                "normalized");
        }
        part = {.components = part.components,
                .number = part.number,
                .buffer = Access::storage(buffer),
                .stored_components = parts.size() == 1 ? stored : part.components,
                .type = read_as(options.numbers, type),
                .normalized = options.normalized,
                .stride = options.stride != 0 ? options.stride : packed,
                .offset = offset,
                .divisor = options.divisor};
        offset += part.components * component_size;
    }
    array_ = std::make_shared<const VertexArray>(std::move(array));
}

void UntypedLayout::set_member(MemberPlace attribute, const void* words) {
    VertexArray array = checked(array_, "layout");
    const auto* next = static_cast<const std::byte*>(words);
    for (Attribute& part : attributes_of(array, attribute)) {
        part = {.components = part.components, .number = part.number};
        std::memcpy(&part.constant.x, next, part.components * sizeof(float));
        next += part.components * sizeof(float);
    }
    array_ = std::make_shared<const VertexArray>(std::move(array));
}

}  // namespace detail

using namespace detail;

Framebuffer::ArrayPointer Framebuffer::array_of(const UntypedBuffer& buffer,
                                                std::span<const Field> fields) {
    const std::shared_ptr<BufferStorage>& owner = Access::storage(buffer);
    BufferStorage& storage = checked(owner, "vertex buffer");
    if (storage.as_vertices.attributes.empty()) {
        const std::shared_ptr<BufferStorage> not_owning(std::shared_ptr<void>{}, &storage);
        std::size_t offset = 0;
        for (const Field& field : fields) {
            storage.as_vertices.attributes.push_back({.components = field.components,
                                                      .number = field.type,
                                                      .buffer = not_owning,
                                                      .stored_components = field.components,
                                                      .type = stored_type(field.type),
                                                      .stride = storage.element_size,
                                                      .offset = offset});
            offset += field.components * sizeof(float);
        }
    }
    return {owner, &storage.as_vertices};
}

Framebuffer::ArrayPointer Framebuffer::array_of(const UntypedLayout& layout,
                                                std::span<const Field> /*fields*/) {
    checked(Access::array(layout), "layout");
    return Access::array(layout);
}

}  // namespace rastrum
