using System.Linq.Expressions;
using System.Reflection;

namespace Wayside.Bench.Tests.Support;

/// <summary>Reaches the firmware's private state, so that it needs no hooks for tests.</summary>
internal static class Fields
{
    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static IEnumerable<FieldInfo> Of(Type? type) => type is null ? [] : type.GetFields(Own).Concat(Of(type.BaseType));

    public static T Get<T>(object owner, string path) => (T)path.Split('.').Aggregate(owner, (at, name) => Named(at, name).GetValue(at)!);

    public static void Set(object owner, string name, object value) => Named(owner, name).SetValue(owner, value);

    /// <summary>Every changeable field and array element under an object, with its path. The route is by path, so swapped elements are followed.</summary>
    public static List<(string Path, Expression Place)> Under(object root)
    {
        List<(string, Expression)> found = [];
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        Visit("", Expression.Constant(root), root);
        return found;

        void Visit(string path, Expression place, object value)
        {
            if (value.GetType().IsValueType)
            {
                found.Add((path, place));
            }
            else if (value is Array array)
            {
                for (int index = 0; index < array.Length; index++)
                {
                    Visit($"{path}[{index}]", Expression.ArrayAccess(place, Expression.Constant(index)), array.GetValue(index)!);
                }
            }
            else if (seen.Add(value))
            {
                foreach (FieldInfo field in Of(value.GetType()).Where(field => !(field.IsInitOnly && field.FieldType.IsValueType)))
                {
                    // A part that was never made has no state. Any other null is a field that cannot be saved, and fails.
                    object? held = field.GetValue(value);
                    if (held is not null || !field.IsInitOnly)
                    {
                        Visit($"{path}.{field.Name}", Expression.Field(Expression.Convert(place, value.GetType()), field), held!);
                    }
                }
            }
        }
    }

    /// <summary>Every object of the firmware's own classes that can be reached from this one.</summary>
    public static HashSet<object> Reach(object root)
    {
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        Visit(root);
        return seen;

        void Visit(object? value)
        {
            if (value is object[] array)
            {
                Array.ForEach(array, Visit);
            }
            else if (value?.GetType().Assembly.GetName().Name is "Shared.Signalling" or "Shared.Esp32" or "Wayside.Firmware" or "OnBoard.Firmware" && seen.Add(value))
            {
                foreach (FieldInfo field in Of(value.GetType()).Where(field => !field.FieldType.IsValueType))
                {
                    Visit(field.GetValue(value));
                }
            }
        }
    }

    private static FieldInfo Named(object owner, string name) =>
        Of(owner.GetType()).FirstOrDefault(field => field.Name == name) ?? throw new MissingFieldException(owner.GetType().Name, name);
}
