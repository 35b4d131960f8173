package org.countersign.installer.released;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program compiled against a type can rely on, as lines that each start with the type's name. */
final class JavaFacts {
    /** Marks the one kind of line that a later release may not add. */
    static final String MUST_IMPLEMENT = ": implementers must write ";

    static final String OVERRIDABLE = " (overridable)";
    static final String WRITABLE = " (writable)";

    private final Class<?> type;
    private final SortedSet<String> facts = new TreeSet<>();

    private JavaFacts(Class<?> type) {
        this.type = type;
    }

    /** None for a type that other packages cannot see. */
    static SortedSet<String> of(Class<?> type) {
        JavaFacts found = new JavaFacts(type);
        if (isVisible(type)) {
            found.describeType();
            found.describeSupertypes(type);
            found.describeMembers();
        }
        return found.facts;
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && type.getCanonicalName() != null
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private boolean isOpen() {
        return !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    }

    private void describeType() {
        add(access(type.getModifiers())
                + (type.isInterface() ? "interface" : "class")
                + variables(type.getTypeParameters()));
        if (isOpen()) {
            add("can be extended");
        }
        if (!Modifier.isAbstract(type.getModifiers()) && type.getConstructors().length > 0) {
            add("can be instantiated");
        }
    }

    private void describeSupertypes(Class<?> below) {
        Stream.concat(Stream.ofNullable(below.getGenericSuperclass()), Stream.of(below.getGenericInterfaces()))
                .forEach(supertype -> {
                    Class<?> raw = (Class<?>)
                            (supertype instanceof ParameterizedType generic ? generic.getRawType() : supertype);
                    if (raw != Object.class && isVisible(raw)) {
                        add("is a " + supertype.getTypeName());
                    }
                    if (!isJavas(raw)) {
                        describeSupertypes(raw);
                    }
                });
    }

    /** Inherited members count as the type's own, so that moving one to a supertype breaks nothing. */
    private void describeMembers() {
        visible(type.getDeclaredConstructors())
                .forEach(constructor -> add(access(constructor.getModifiers()) + signature("new", constructor)));
        List<Method> methods = new ArrayList<>();
        List<Field> fields = new ArrayList<>(List.of(type.getFields()));
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            visible(owner.getDeclaredMethods()).forEach(methods::add);
            visible(owner.getDeclaredFields()).forEach(fields::add);
        }
        visible(type.getMethods()).forEach(methods::add);

        Set<String> seen = new HashSet<>();
        methods.stream().filter(method -> seen.add(erased(method))).forEach(this::describe);
        fields.stream().filter(field -> !isJavas(field.getDeclaringClass())).forEach(this::describe);
    }

    private void describe(Method method) {
        int modifiers = method.getModifiers();
        if (isObjects(method)) {
            return;
        }
        if (Modifier.isAbstract(modifiers) && Modifier.isAbstract(type.getModifiers()) && !type.isEnum()) {
            facts.add(type.getName() + MUST_IMPLEMENT + erased(method));
        }
        if (!isJavas(method.getDeclaringClass())) {
            boolean overridable = isOpen() && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers);
            add(access(modifiers)
                    + signature(method.getGenericReturnType().getTypeName() + " " + method.getName(), method)
                    + (overridable ? OVERRIDABLE : ""));
        }
    }

    private void describe(Field field) {
        add(access(field.getModifiers()) + field.getGenericType().getTypeName() + " " + field.getName()
                + (Modifier.isFinal(field.getModifiers()) ? "" : WRITABLE));
    }

    private void add(String fact) {
        facts.add(type.getName() + ": " + fact);
    }

    private static <T extends Member> Stream<T> visible(T[] members) {
        return Stream.of(members).filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic());
    }

    /** The JDK's own members differ from one JDK to the next. */
    private static boolean isJavas(Class<?> type) {
        return type.getName().startsWith("java.");
    }

    private static boolean isObjects(Method method) {
        return Set.of("equals(java.lang.Object)", "hashCode()", "toString()").contains(erased(method));
    }

    private static String access(int modifiers) {
        return Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC)) + " ";
    }

    private static String erased(Method method) {
        return method.getName() + "(" + names(method.getParameterTypes(), ", ") + ")";
    }

    private static String signature(String name, Executable member) {
        String parameters = names(member.getGenericParameterTypes(), ", ");
        String thrown = names(member.getGenericExceptionTypes(), ", ");
        return (variables(member.getTypeParameters()) + " " + name).strip() + "("
                + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }
}
