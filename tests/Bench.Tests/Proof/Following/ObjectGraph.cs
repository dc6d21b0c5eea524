using System.Collections.Concurrent;
using System.Reflection;

namespace Wayside.Bench.Tests.Proof.Following;

/// <summary>Copies and compares the firmware's objects through their private fields, so that it needs no hooks for a search.</summary>
internal static class ObjectGraph
{
    private const BindingFlags Own = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly ConcurrentDictionary<Type, FieldInfo[]> FieldsByType = [];
    private static readonly Func<object, object> ShallowCopy = typeof(object).GetMethod(nameof(MemberwiseClone), Own)!.CreateDelegate<Func<object, object>>();

    public static object Copy(object root) => Copy(root, new Dictionary<object, object>(ReferenceEqualityComparer.Instance));

    /// <summary>Lets <paramref name="rewrite"/> replace each time, given its owner and name, and returns a text that only an equal graph has.</summary>
    public static string Describe(object root, Func<object, string, long, long> rewrite)
    {
        List<object> objects = [root];
        Dictionary<object, int> numbers = new(ReferenceEqualityComparer.Instance) { [root] = 0 };
        List<char> text = [];
        void Add(object? value)
        {
            bool isObject = value is not (null or ValueType);
            if (isObject && numbers.TryAdd(value!, objects.Count))
            {
                objects.Add(value!);
            }

            int number = isObject ? numbers[value!] : value is long time ? (int)(time / 1000) : value?.GetHashCode() ?? -1;
            text.AddRange((char)number, (char)(number >> 16));
        }

        for (int index = 0; index < objects.Count; index++)
        {
            object owner = objects[index];
            Array.ForEach(owner as object[] ?? [], Add);
            foreach (FieldInfo field in FieldsOf(owner.GetType()))
            {
                if (field.FieldType == typeof(long))
                {
                    field.SetValue(owner, rewrite(owner, field.Name, (long)field.GetValue(owner)!));
                }

                Add(field.GetValue(owner));
            }
        }

        return new string([.. text]);
    }

    private static object Copy(object original, Dictionary<object, object> copies)
    {
        if (copies.TryGetValue(original, out object? known))
        {
            return known;
        }

        object copy = copies[original] = ShallowCopy(original);
        object[] elements = copy as object[] ?? [];
        for (int index = 0; index < elements.Length; index++)
        {
            elements[index] = Copy(elements[index], copies);
        }

        foreach (FieldInfo field in FieldsOf(original.GetType()))
        {
            if (!field.FieldType.IsValueType && field.GetValue(original) is { } part)
            {
                field.SetValue(copy, Copy(part, copies));
            }
        }

        return copy;
    }

    private static FieldInfo[] FieldsOf(Type type) =>
        FieldsByType.GetOrAdd(type, static type => type.BaseType is null ? [] : [.. type.GetFields(Own), .. FieldsOf(type.BaseType)]);
}
